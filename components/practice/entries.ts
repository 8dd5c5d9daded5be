import type { Quantity } from '#core/calc/units.ts';
import type { Typed } from '#core/problems/mark.ts';
import type { Part } from '#core/problems/part.ts';
import type { Entries, Entry, Exam, Progress } from '#src/storage/progress.ts';

const COST = { miss: 0.25, hint: 0.1 };
/** Whoever gets there in the end, without opening the solution, keeps this much. */
const LEAST_SCORE = 0.25;

function typedOf({ text, kgf }: Entry): Typed {
  return { text, system: kgf ? 'kgf' : 'si' };
}

export function allTyped(
  entries: Entries = {},
  wanted = (entry: Entry): unknown => entry,
): Record<string, Typed> {
  return Object.fromEntries(
    Object.entries(entries).flatMap(([id, entry]) => (wanted(entry) ? [[id, typedOf(entry)]] : [])),
  );
}

/** A practised problem's score from 0 to 1, weighted by its parts' marks. */
export function scoreOf(parts: readonly Part[], entries: Entries): number {
  let [earned, total] = [0, 0];
  for (const { id, marks } of parts) {
    const { end, misses = 0, hints = 0 } = entries[id] ?? {};
    total += marks;
    if (end === 'earned')
      earned += marks * Math.max(LEAST_SCORE, 1 - misses * COST.miss - hints * COST.hint);
  }
  return Math.round((100 * earned) / total) / 100;
}

export function percent(share: number): Quantity {
  return { value: Math.round(100 * share), unit: '%' };
}

/** The item of a key of `results` or `work`: a problem's id, or `q:` and a question's. */
export const itemOf = (key: string): string => key.replace(/\.[^.]*$/, '');

/** The problem last worked on, as `<id>.<seed>`, unless it was finished. `sizeOf` counts a known problem's parts. */
export function unfinishedProblem(
  { work }: Progress,
  sizeOf: (id: string) => number | undefined,
): string | undefined {
  const lastChange = (entries: Entries): number =>
    Math.max(0, ...Object.values(entries).map(({ at }) => at));
  const [name, entries] =
    Object.entries(work).sort(([, a], [, b]) => lastChange(b) - lastChange(a))[0] ?? [];
  if (!name || !entries) return undefined;
  return Object.values(entries).filter(({ end }) => end).length < (sizeOf(itemOf(name)) ?? 0)
    ? name
    : undefined;
}

/** Which of these lessons she read last, and the fragment of the heading that she had reached. */
export function lastVisit<Lesson extends { slug: string }>(
  { visits }: Progress,
  lessons: readonly Lesson[],
): { lesson: Lesson; hash: string } | undefined {
  const readAt = ({ slug }: Lesson): number => visits[slug]?.at ?? 0;
  const [lesson] = lessons.filter(readAt).sort((a, b) => readAt(b) - readAt(a));
  const heading = lesson && visits[lesson.slug]?.heading;
  return lesson && { lesson, hash: heading ? `#${heading}` : '' };
}

/** The id of the exam begun last among those wanted. */
export function lastExam({ exams }: Progress, wanted: (exam: Exam) => boolean): string | undefined {
  return Object.entries(exams)
    .filter(([, exam]) => wanted(exam))
    .sort(([, a], [, b]) => b.at - a.at)[0]?.[0];
}
