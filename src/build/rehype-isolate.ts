import type { ElementContent, Root } from 'hast';
import { SKIP, visit } from 'unist-util-visit';
import { runClass, splitRuns } from '../i18n/bidi.ts';

/** In Arabic lessons, wraps each quantity, range and Latin phrase of the prose in a left-to-right isolate. */
export function rehypeIsolate(): (tree: Root, file: { path?: string }) => void {
  return (tree, file) => {
    if (!/[\\/]content[\\/]ar[\\/]/.test(file.path ?? '')) return;
    visit(tree, (node, index, parent) => {
      if (node.type === 'element' && ['code', 'pre', 'bdi'].includes(node.tagName)) return SKIP;
      if (node.type !== 'text' || !parent || index === undefined) return undefined;
      const pieces = splitRuns(node.value).map(({ text, ltr }): ElementContent => {
        const piece = { type: 'text', value: text } as const;
        const properties = { dir: 'ltr', className: runClass(text).split(' ') };
        return ltr ? { type: 'element', tagName: 'bdi', properties, children: [piece] } : piece;
      });
      parent.children.splice(index, 1, ...pieces);
      return index + pieces.length;
    });
  };
}
