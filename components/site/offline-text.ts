import { isolate } from '#src/i18n/bidi.ts';
import { languageOf } from '#src/i18n/language.ts';
import texts from '#src/i18n/messages/offline.ts';

type Name = keyof typeof texts extends `offline.${infer Rest}` ? Rest : never;

export const pageLanguage = languageOf(document.documentElement.lang);

export function say(name: Name): string {
  const text = texts[`offline.${name}`][pageLanguage];
  return pageLanguage === 'ar' ? isolate(text) : text;
}

export function partOf<Part extends HTMLElement>(root: Element, selector: string): Part {
  const part = root.querySelector<Part>(selector);
  if (!part) throw new Error(`No ${selector}`);
  return part;
}
