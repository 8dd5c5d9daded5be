import { generators } from '#core/problems/catalogue.ts';
import { drawGivens, workOut } from '#core/problems/generator.ts';
import { questions } from '#src/course/collections.ts';
import { lessonHeading } from '#src/course/lesson-entry.ts';
import { parts, placeOf } from '#src/course/map.ts';
import type { Language } from '#src/i18n/language.ts';
import type { Outline } from './outline.ts';

/** What can be practised in each lesson. For build-time code only. */
export async function outlineFor(lang: Language): Promise<Outline> {
  const lessons = parts.flatMap((part) =>
    part.lessons.map(async ({ slug }) => ({
      slug,
      part: part.id,
      number: placeOf(slug)?.number ?? '',
      title: (await lessonHeading(lang, slug)).title,
      problems: generators
        .filter(({ lesson }) => lesson === slug)
        .map((source) => ({
          id: source.id,
          parts: workOut(source, drawGivens(source, 1)).parts.length,
          crossLesson: source.crossLesson ?? false,
        })),
      questions: questions.all.filter(({ lesson }) => lesson === slug).map(({ id }) => id),
    })),
  );
  return Promise.all(lessons);
}
