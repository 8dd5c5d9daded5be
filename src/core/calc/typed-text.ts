const SUPERSCRIPT_RUN = /[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g;
const VULGAR_FRACTION = /[¼-¾⅐-⅞]/g;
/** Direction marks, joiners and the byte-order mark: invisible, and common in pasted text. */
const INVISIBLE = /\p{Cf}/gu;

/** Longer text is refused unread. */
export const MAX_TYPED_LENGTH = 200;

export const withoutInvisibles = (text: string): string => text.replace(INVISIBLE, '');

/** Arabic and Persian digits, as Latin ones. */
export const withLatinDigits = (text: string): string =>
  text.replace(/[٠-٩۰-۹]/g, (digit) => String(digit.charCodeAt(0) % 16));

/**
 * Folds what keyboards and documents produce onto one alphabet:
 * digits, `-`, `^`, `*`, `/`, `e`, space, and the marks `.` `,` `٫` (decimal only) `'` (grouping only).
 *
 * On an Arabic layout the keys for `.`, `,` and `e` type ز, و and ث.
 */
export function foldTypedText(text: string): string {
  return withLatinDigits(withoutInvisibles(text))
    .replace(SUPERSCRIPT_RUN, '^$&')
    .replace(VULGAR_FRACTION, ' $&')
    .normalize('NFKC')
    .replace(/[−‐-―]/g, '-')
    .replace(/[⁄∕÷]/g, '/')
    .replace(/\*\*/g, '^')
    .replace(/[×xX✕⨯∗]|[·⋅∙](?=\s*10\s*\^)/g, '*')
    .replace(/[Eᴇ⏨ث]/g, 'e')
    .replace(/[ز·]/g, '.')
    .replace(/[،و]/g, ',')
    .replace(/[٬’]/g, "'")
    .replace(/\s+/g, ' ')
    .trim();
}
