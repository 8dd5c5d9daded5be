import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { parts } from '../course/map.ts';
import type { Bilingual, Catalogue } from '../i18n/language.ts';
import site from '../i18n/messages/site.ts';

function labelled(key: string): { label: string; translations: Bilingual } {
  const text = (site as Catalogue)[key];
  if (!text) throw new Error(`No text for "${key}"`);
  return { label: text.ar, translations: text };
}

export const sidebar: StarlightUserConfig['sidebar'] = [
  ...parts.map(({ id, lessons }) => ({
    ...labelled(`part.${id}`),
    items: lessons.map(({ slug }) => ({ slug })),
  })),
  { ...labelled('tools.title'), link: '/tools/' },
];
