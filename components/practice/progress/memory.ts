import type { Progress, Result } from '#src/storage/progress.ts';
import { DefaultScheduler, Rating } from 'ts-fsrs';
import { itemOf } from '../entries.ts';
import type { OutlineLesson } from '../outline.ts';

export interface Memory {
  /** When to review it. */
  readonly due: number;
  /** Her latest score times the chance that she still remembers. */
  readonly mastery: number;
}

/** By item: a problem's id, or `q:` and a question's. */
export type Memories = ReadonlyMap<string, Memory>;

function gradeOf(score: number): typeof Rating.Again | typeof Rating.Hard | typeof Rating.Good {
  if (score < 0.5) return Rating.Again;
  return score < 0.9 ? Rating.Hard : Rating.Good;
}

/**
 * Replays her results through FSRS. Only results are stored, never a schedule, so the records of
 * two devices merge into the one schedule that their joint history deserves.
 */
export async function memoriesOf(results: Progress['results'], now: number): Promise<Memories> {
  const scheduler = await DefaultScheduler({
    enableShortTerm: false,
    enableFuzz: false,
    maximumInterval: 120,
  });
  const histories = new Map<string, Result[]>();
  for (const [key, result] of Object.entries(results).sort(([, a], [, b]) => a.at - b.at)) {
    const history = histories.get(itemOf(key)) ?? [];
    // A device whose clock ran ahead must not put a review in the future.
    history.push({ ...result, at: Math.min(result.at, now) });
    histories.set(itemOf(key), history);
  }

  const memories = new Map<string, Memory>();
  for (const [item, history] of histories) {
    let card = scheduler.newCard({ now: new Date(history[0]?.at ?? now) });
    for (const { at, score } of history) {
      ({ card } = scheduler.review({ card, grade: gradeOf(score), now: new Date(at) }));
    }
    const { at = now, score = 0 } = history.at(-1) ?? {};
    const recall = scheduler.model.forgettingCurve(
      card,
      scheduler.chrono.difference(new Date(at), new Date(now)),
    );
    memories.set(item, { due: card.dueAt.getTime(), mastery: score * recall });
  }
  return memories;
}

/** A problem weighs as much as this many concept questions. */
const PROBLEM_WEIGHT = 3;

/** What she has not tried counts as nothing. */
export function masteryOf(
  { problems, questions }: OutlineLesson,
  memories: Memories,
): { share: number; tried: number; count: number } {
  const items = [
    ...problems.map(({ id }) => ({ memory: memories.get(id), weight: PROBLEM_WEIGHT })),
    ...questions.map((id) => ({ memory: memories.get(`q:${id}`), weight: 1 })),
  ];
  const held = items.reduce((sum, { memory, weight }) => sum + weight * (memory?.mastery ?? 0), 0);
  const whole = items.reduce((sum, { weight }) => sum + weight, 0);
  return {
    share: whole && held / whole,
    tried: items.filter(({ memory }) => memory).length,
    count: items.length,
  };
}

/** Due before the reader's own midnight. */
export function isDueToday(memory: Memory | undefined, now: number): boolean {
  return !!memory && memory.due < new Date(now).setHours(24, 0, 0, 0);
}
