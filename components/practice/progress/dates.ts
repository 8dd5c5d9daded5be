import type { Language } from '#src/i18n/language.ts';

/** In Arabic, with Syrian month names and the Latin digits of the rest of the course. */
export function dateText(lang: Language, at: number): string {
  return new Date(at).toLocaleDateString(lang === 'ar' ? 'ar-SY-u-nu-latn' : 'en-GB', {
    dateStyle: 'long',
  });
}
