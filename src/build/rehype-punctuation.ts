import type { ElementContent, Nodes, Root, RootContent } from 'hast';
import { visit } from 'unist-util-visit';
import { CLOSING, OPENING, withTies } from '../i18n/line-breaks.ts';

const isTex = (node?: Nodes): boolean => node?.type === 'element' && node.tagName === 'code';

function isInlineBlock(node: RootContent): boolean {
  if ('name' in node) return node.name === 'Term';
  return node.type === 'element' && String(node.properties.className).includes('math-inline');
}

/** Takes what matches off a text node. */
function take(node: RootContent | undefined, pattern: RegExp): ElementContent[] {
  const [value] = (node?.type === 'text' && pattern.exec(node.value)) || [];
  if (!value || node?.type !== 'text') return [];
  node.value = node.value.replace(pattern, '');
  return [{ type: 'text', value }];
}

/** Browsers break lines on both sides of a formula or a term, and would strand the comma after it. */
export function rehypePunctuation(): (tree: Root) => void {
  return (tree) =>
    visit(tree, (node, index, parent) => {
      if (node.type === 'text' && !isTex(parent)) node.value = withTies(node.value);
      if (node.type === 'root' || !parent || index === undefined || !isInlineBlock(node))
        return undefined;
      const before = take(parent.children[index - 1], OPENING);
      const after = take(parent.children[index + 1], CLOSING);
      if (!before.length && !after.length) return undefined;
      const children = [...before, node as ElementContent, ...after];
      parent.children[index] = {
        type: 'element',
        tagName: 'span',
        properties: { className: ['whole'] },
        children,
      };
      return index + 1;
    });
}
