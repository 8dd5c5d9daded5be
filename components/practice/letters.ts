import type { Translator } from '#src/i18n/translate.ts';

/** A part's letter: a, b, c, or أ، ب، ج in the old order that exam papers use. */
export function letterOf(t: Translator, index: number): string {
  return t('practice.letters').split(' ')[index] ?? String(index + 1);
}
