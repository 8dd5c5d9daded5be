import { textFor } from '#src/i18n/catalogue.ts';
import type { Language } from '#src/i18n/language.ts';
import { lessonHeading } from '../lesson-entry.ts';
import { lessons, parts } from '../map.ts';

export interface PartOf<Entry> {
  readonly id: string;
  readonly title: string;
  /** One for each lesson, then one without a title for entries of no lesson. */
  readonly groups: readonly { readonly title?: string; readonly entries: readonly Entry[] }[];
}

/** Sorts entries under the headings of their parts and lessons. Empty headings are left out. */
export function inCourseOrder<Entry extends { part?: string; lesson?: string }>(
  entries: readonly Entry[],
  lang: Language,
): Promise<PartOf<Entry>[]> {
  const t = textFor(lang);
  const partOf = ({ part, lesson }: Entry): string => part ?? lesson?.split('/')[0] ?? '';
  const present = entries.map(partOf);
  const ids = [...new Set([...parts.map(({ id }) => id), ...present])];

  async function section(id: string): Promise<PartOf<Entry>> {
    const groups = [...lessons.map(({ slug }) => slug), undefined]
      .map((slug) => ({
        slug,
        own: entries.filter((entry) => partOf(entry) === id && entry.lesson === slug),
      }))
      .filter(({ own }) => own.length)
      .map(async ({ slug, own }) => ({
        title: slug && (await lessonHeading(lang, slug)).title,
        entries: own,
      }));
    const key = [`part.${id}`, `${id}.title`].find(t.has) ?? 'reference.otherPart';
    return { id, title: t(key), groups: await Promise.all(groups) };
  }

  return Promise.all(ids.filter((id) => present.includes(id)).map(section));
}
