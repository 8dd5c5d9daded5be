import type { Source } from '../core/calc/source.ts';
import actions from './parts/actions.ts';
import beams from './parts/beams.ts';
import concrete from './parts/concrete.ts';
import safety from './parts/safety.ts';
import walls from './parts/walls.ts';

export interface Lesson {
  /** `<part>/<name>`: its route, and its file under `content/<language>/`. */
  readonly slug: string;
  readonly source: Source;
}

export interface Part {
  /** Its title is the message `part.<id>`. */
  readonly id: string;
  readonly lessons: readonly Lesson[];
}

function part([id, lessons]: [string, Readonly<Record<string, Source>>]): Part {
  return {
    id,
    lessons: Object.entries(lessons).map(([name, source]) => ({ slug: `${id}/${name}`, source })),
  };
}

/** The course in reading order. The sidebar, the home page and the tests follow it. */
export const parts: readonly Part[] = Object.entries({
  actions,
  concrete,
  safety,
  beams,
  walls,
}).map(part);

export const lessons: readonly Lesson[] = parts.flatMap((entry) => entry.lessons);

/** A lesson's number, such as `1.5`, with its part; undefined for any other page. */
export function placeOf(slug: string): { part: Part; lesson: Lesson; number: string } | undefined {
  for (const [partIndex, entry] of parts.entries()) {
    const index = entry.lessons.findIndex((lesson) => lesson.slug === slug);
    const lesson = entry.lessons[index];
    if (lesson) return { part: entry, lesson, number: `${partIndex + 1}.${index + 1}` };
  }
  return undefined;
}
