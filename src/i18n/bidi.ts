const LETTER = String.raw`[0-9A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u024f\u0370-\u03ff²³¹\u2070-\u209f′%°√]`;
const OPERATOR = String.raw`[\s/×*·=+−–\-<>≤≥≈≠^_±→]`;
const TIGHT = String.raw`[.,:'’]`;
const BRACKETED = String.raw`\((?:${LETTER}|${OPERATOR}|${TIGHT}|§)+\)`;
const WORD = `(?:${LETTER}|${BRACKETED})`;
const SIGN = String.raw`(?:(?<![\u0621-\u064a])[-−+±]|[§≤≥<>≈]\s?)`;
const LEFT_TO_RIGHT = new RegExp(`(${SIGN}*${WORD}(?:(?:${TIGHT}|${OPERATOR}*)${WORD})*)`, 'u');

export interface Run {
  readonly text: string;
  readonly ltr: boolean;
}

/**
 * Cuts Arabic text around each whole quantity, range, inequality, clause number or Latin phrase,
 * sign and unit included. Left to the browser, `30 × 60 cm` reads `cm 60 × 30` and `-12.5` reads `12.5-`.
 */
export function splitRuns(text: string): Run[] {
  return text
    .split(LEFT_TO_RIGHT)
    .map((piece, index) => ({ text: piece, ltr: index % 2 === 1 }))
    .filter((run) => run.text);
}

/** A short run is a quantity and stays on one line; a long one is a phrase and may wrap. */
export function runClass(text: string): string {
  return text.length <= 24 ? 'ltr whole' : 'ltr';
}

export function hasArabic(text: string): boolean {
  return /[\u0600-\u06ff]/.test(text);
}

/** The same isolation in Unicode controls, for places that take no markup: options, titles, SVG. */
export function isolate(text: string): string {
  return splitRuns(text)
    .map((run) => (run.ltr ? `\u2066${run.text}\u2069` : run.text))
    .join('');
}

/** Keeps an Arabic label in its own order inside a left-to-right drawing. */
export function inDrawing(text: string): string {
  if (!hasArabic(text)) return text;
  return `\u2067${isolate(text.replace(/[\u2066-\u2069]/g, ''))}\u2069`;
}
