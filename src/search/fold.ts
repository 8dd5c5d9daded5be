const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

/** Letters that people write for one another, and those of Persian keyboards. */
const SAME_LETTER: Readonly<Record<string, string>> = {
  ٱ: 'ا',
  ة: 'ه',
  ۀ: 'ه',
  ھ: 'ه',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
  ڤ: 'ف',
  پ: 'ب',
  ء: '',
};

/** A number with its parts (`6-1-5`, `1.35`), a Latin word or symbol, or an Arabic word. */
const WORD = /\d+(?:[-.]\d+)*|[a-z][a-z\d]*|[ا-ي]+/g;

/**
 * One spelling for all the ways to type a text. Decomposition parts a hamza from its seat, so it
 * goes with the diacritics. A symbol becomes one Latin word: `K_h` is `kh`, and `α₀` is `alpha0`.
 */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/(\d) ?[-‐-―−ـ_/\\] ?(?=\d)/g, '$1-')
    .replace(/(\d)[٫,،](?=\d)/g, '$1.')
    .replace(/[ـ_{}'’′`]/g, '')
    .replace(/[ٱةۀھىیکڤپء]/g, (letter) => SAME_LETTER[letter] ?? letter)
    .replace(/[α-ω]/g, (letter) => GREEK[letter.charCodeAt(0) - 0x3b1] ?? letter)
    .replace(/\b(table|lesson)(?=\d)/g, '$1 ');
}

export function wordsOf(text: string): string[] {
  return fold(text).match(WORD) ?? [];
}
