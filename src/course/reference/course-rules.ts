import { getCollection } from 'astro:content';
import { placeRules, type LessonSources, type PlacedRules } from './placed-rules.ts';

let placed: Promise<PlacedRules> | undefined;

/** Both editions set out the same rules and notes, so one is read. */
export async function lessonSources(): Promise<LessonSources> {
  const entries = await getCollection('docs', ({ id }) => id.startsWith('en/'));
  return new Map(entries.map(({ id, body }) => [id.slice('en/'.length), body ?? '']));
}

/** The course's rules with their places. */
export function courseRules(): Promise<PlacedRules> {
  return (placed ??= lessonSources().then(placeRules));
}
