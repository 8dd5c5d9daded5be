import type { StarlightUserConfig } from '@astrojs/starlight/types';
import { parts } from '../course/map.ts';
import type { Bilingual, Catalogue } from '../i18n/language.ts';
import building from '../i18n/messages/building/page.ts';
import exam from '../i18n/messages/practice/exam.ts';
import practice from '../i18n/messages/practice/practice.ts';
import progress from '../i18n/messages/practice/progress.ts';
import reference from '../i18n/messages/reference/pages.ts';
import site from '../i18n/messages/site.ts';

function labelled(key: string): { label: string; translations: Bilingual } {
  const text = (
    { ...site, ...reference, ...practice, ...exam, ...progress, ...building } as Catalogue
  )[key];
  if (!text) throw new Error(`No text for "${key}"`);
  return { label: text.ar, translations: text };
}

export const sidebar: StarlightUserConfig['sidebar'] = [
  ...parts.map(({ id, lessons }) => ({
    ...labelled(`part.${id}`),
    collapsed: true,
    items: lessons.map(({ slug }) => ({ slug })),
  })),
  {
    ...labelled('site.apply'),
    items: ['practice', 'exam', 'progress', 'building'].map((page) => ({
      ...labelled(`${page}.title`),
      link: `/${page}/`,
    })),
  },
  {
    ...labelled('reference.title'),
    items: [
      ...['tables', 'formulas', 'glossary', 'corrections'].map((page) => ({
        ...labelled(`reference.${page}`),
        link: `/reference/${page}/`,
      })),
      { ...labelled('tools.title'), link: '/tools/' },
    ],
  },
];
