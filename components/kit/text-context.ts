import type { Catalogue, Language } from '#src/i18n/language.ts';
import { translator, type Translator } from '#src/i18n/translate.ts';
import { createContext } from 'svelte';
import { units } from './units.svelte.ts';

const [getText, setText] = createContext<Translator>();

export { getText };

/** Gives a component and all inside it a translator. `startSession` does this for a widget. */
export function provideText(lang: () => Language, ...catalogues: Catalogue[]): Translator {
  return setText(translator(lang(), catalogues, () => units.system));
}
