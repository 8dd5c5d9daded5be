export const LANGUAGES = ['ar', 'en'] as const;

export type Language = (typeof LANGUAGES)[number];

/** One text in both languages, so neither can be left out. */
export type Bilingual = Readonly<Record<Language, string>>;

/** Texts by key. A text may hold `{parameters}` and `$TeX$`. */
export type Catalogue = Readonly<Record<string, Bilingual>>;

export function languageOf(locale: string | undefined): Language {
  return locale === 'en' ? 'en' : 'ar';
}

/** For `getStaticPaths` in a page under `[lang]/`. */
export function languagePaths(): { params: { lang: Language } }[] {
  return LANGUAGES.map((lang) => ({ params: { lang } }));
}
