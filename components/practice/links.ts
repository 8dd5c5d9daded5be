import type { Language } from '#src/i18n/language.ts';
import { pageHref } from '#src/i18n/routes.ts';

/* The queries of practice/ and exam/. They are public: docs/practice.md lists them. */

/** `name` is a problem's id, for new numbers, or `<id>.<seed>`. */
export function problemQuery(name: string): string {
  const [id = '', seed] = name.split('.');
  return `?problem=${encodeURIComponent(id)}${seed ? `&seed=${encodeURIComponent(seed)}` : ''}`;
}

export function paperQuery(paper: readonly string[], minutes: number, copies?: number): string {
  return `?paper=${paper.map(encodeURIComponent).join(',')}&minutes=${minutes}${copies ? `&copies=${copies}` : ''}`;
}

export const problemHref = (lang: Language, name: string): string =>
  pageHref(lang, 'practice') + problemQuery(name);

export const lessonPracticeHref = (lang: Language, slug: string): string =>
  `${pageHref(lang, 'practice')}?lesson=${slug}`;

/** Each item is a question's id, or a lesson's slug for all of its questions. */
export const questionsHref = (lang: Language, items: readonly string[]): string =>
  `${pageHref(lang, 'practice')}?questions=${items.join(',')}`;

export const newSeed = (): number => 1 + Math.floor(Math.random() * 99999);
