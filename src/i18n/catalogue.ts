import { languageOf, type Catalogue } from './language.ts';
import { translator, type Translator } from './translate.ts';

/** Every message file by path. For build-time code only: a widget imports just the files it needs. */
export const catalogues = import.meta.glob<Catalogue>('./messages/**/*.ts', {
  eager: true,
  import: 'default',
});

const translators = {
  ar: translator('ar', Object.values(catalogues)),
  en: translator('en', Object.values(catalogues)),
};

/** A translator that knows every text. */
export function textFor(locale: string | undefined): Translator {
  return translators[languageOf(locale)];
}
