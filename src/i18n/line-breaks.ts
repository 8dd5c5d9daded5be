import type { Segment } from './translate.ts';

/* Browsers break lines on both sides of a formula, and at any space. These say where they must not. */

/** Punctuation that belongs to what precedes it. */
export const CLOSING = /^[.,:;?!،؛؟)»”]+/;
/** An opening bracket, or an Arabic particle that is written joined to what follows. */
export const OPENING = /(?<=^|\s)(?:[(«“وفبل]|و\s)$/;

const BEFORE_UNIT = /(?<=\d) (?=(?:mm|cm|km|m|kN|kg|t|MPa|GPa)(?![A-Za-z]))/g;
const AFTER_AND = /(?<=(?:^|\s)و) /g;
const CITED_FIGURE = /\(Figure (\d+-)/g;

/** Ties a number to its unit, the parts of "(Figure 6-4)", and a lone Arabic "and" to what follows it. */
export function withTies(text: string): string {
  return text
    .replace(BEFORE_UNIT, '\u00a0')
    .replace(AFTER_AND, '\u00a0')
    .replace(CITED_FIGURE, '(Figure\u00a0$1\u2060');
}

/** Words, or a formula with the punctuation that must stay on its line. */
export interface Piece extends Segment {
  readonly before: string;
  readonly after: string;
}

export function piecesOf(segments: readonly Segment[]): Piece[] {
  const edge = (index: number, pattern: RegExp): string => {
    const segment = segments[index];
    return (segment && !segment.tex && pattern.exec(segment.text)?.[0]) || '';
  };
  return segments.map(({ text, tex }, index) => {
    if (tex)
      return { text, tex, before: edge(index - 1, OPENING), after: edge(index + 1, CLOSING) };
    const from = segments[index - 1]?.tex ? edge(index, CLOSING).length : 0;
    const to = text.length - (segments[index + 1]?.tex ? edge(index, OPENING).length : 0);
    return { text: withTies(text.slice(from, to)), tex, before: '', after: '' };
  });
}
