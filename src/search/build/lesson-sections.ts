import { readings, terms } from '#src/course/collections.ts';
import { plainText } from '#src/course/reference/plain-text.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import type { Language } from '#src/i18n/language.ts';
import type { Section } from '../entry.ts';
import { wordsOf } from '../fold.ts';
import { STOP_WORDS } from '../stop-words.ts';

/** An opening or closing tag. Its attributes may hold `>` inside quotes or braces. */
const TAG = /<\/?[A-Za-z](?:"[^"]*"|\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|[^>"{])*>/g;
const CLOSING = { Mistakes: 'mistakes', Summary: 'summary' };

/** The distinct words of a text, folded. Sorted, they compress better. */
export function wordBag(...texts: readonly string[]): string {
  const words = wordsOf(texts.join(' ')).filter((word) => !STOP_WORDS.has(word));
  return [...new Set(words)].sort().join(' ');
}

/** What a reader sees of some MDX as words: no imports, tags, addresses, expressions or TeX. */
export function proseOf(mdx: string, lang: Language): string {
  return mdx
    .replace(/^(?:import [^;]*;|export .*)$/gm, '')
    .replace(/<Term id="([^"]+)"\s*\/>/g, (_, id: string) => terms.get(id).name[lang])
    .replace(/<Reading id="([^"]+)"\s*\/>/g, (_, id: string) => {
      const { title, values } = readings.get(id);
      return plainText(lang, title, values);
    })
    .replace(/\$\$[^$]*\$\$|\$[^$]*\$/g, ' ')
    .replace(TAG, (tag) => ` ${/\b(?:title|caption)="([^"]*)"/.exec(tag)?.[1] ?? ''} `)
    .replace(/\{[^{}]*\}|\]\([^)]*\)|&\w+;/g, ' ');
}

/** Cuts a lesson at its headings. `anchors` are those of its Markdown headings, in order. */
export function lessonSections(mdx: string, anchors: readonly string[], lang: Language): Section[] {
  const t = textFor(lang);
  const unused = [...anchors];
  return mdx.split(/^(?=#{2,6} |<(?:Mistakes|Summary)>)/m).map((piece) => {
    const words = wordBag(proseOf(piece, lang));
    const [, closing] = Object.entries(CLOSING).find(([tag]) => piece.startsWith(`<${tag}>`)) ?? [];
    if (closing) return [t(`lesson.${closing}`), closing, words];
    const [, heading] = /^#+ (.*)/.exec(piece) ?? [];
    if (!heading) return ['', '', words];
    const shown = heading.replace(TAG, '').replace(/[*{}](?![^$]*\$)/g, '');
    return [plainText(lang, { ar: shown, en: shown }), unused.shift() ?? '', words];
  });
}
