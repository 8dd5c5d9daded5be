import type { Params } from '#core/calc/message.ts';
import { otherLanguage, plainText } from '#src/course/reference/plain-text.ts';
import type { Language } from '#src/i18n/language.ts';
import type { Translatable } from '#src/i18n/translate.ts';

export type Say = (what: Translatable, params?: Params) => string;

/** Plain text in the index's language, and in the other, whose names are searched too. */
export function wording(lang: Language): { say: Say; other: Say; both: Say } {
  const say: Say = (what, params) => plainText(lang, what, params);
  const other: Say = (what, params) => plainText(otherLanguage(lang), what, params);
  return { say, other, both: (what, params) => `${say(what, params)} ${other(what, params)}` };
}
