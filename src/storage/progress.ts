import * as v from 'valibot';
import type { Format } from './format.ts';
import { instant, later, union, type Stamped } from './merge.ts';
import { Store } from './store.ts';

/** The longest answer that a field takes. */
export const MAX_ANSWER = 200;

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const name = v.pipe(v.string(), v.maxLength(200));

const entry = v.object({
  at: instant,
  text: v.pipe(v.string(), v.maxLength(MAX_ANSWER)),
  /** Set if the field showed kgf units when she typed. */
  kgf: v.optional(v.boolean()),
  /** In practice: whether this text has been marked, her wrong tries and hints, and how the part ended. */
  checked: v.optional(v.boolean()),
  misses: v.optional(count),
  hints: v.optional(count),
  end: v.optional(v.picklist(['earned', 'shown'])),
});

/** By part id. */
const entries = v.record(name, entry);

const exam = v.object({
  /** When it began. */
  at: instant,
  /** Each is `<problem id>.<seed>`. */
  paper: v.pipe(v.array(name), v.maxLength(100)),
  minutes: count,
  /** Seconds on the clock, which runs only while the exam is open. */
  spent: count,
  answers: v.record(name, entries),
  ended: v.optional(instant),
  /** The share of the marks earned, once it has ended. */
  score: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
});

const result = v.object({ at: instant, score: v.pipe(v.number(), v.minValue(0), v.maxValue(1)) });

const schema = v.object({
  /** By `<problem id>.<seed>`, or `q:<question id>.<day>`. */
  results: v.record(name, result),
  /** Answers typed in practice, by `<problem id>.<seed>`. */
  work: v.record(name, entries),
  exams: v.record(name, exam),
  /** By lesson: when she last read it, and the id of the heading that she had reached. */
  visits: v.record(name, v.object({ at: instant, heading: v.optional(name) })),
});

export type Progress = v.InferOutput<typeof schema>;
export type Entry = v.InferOutput<typeof entry>;
export type Entries = v.InferOutput<typeof entries>;
export type Exam = v.InferOutput<typeof exam>;
export type Result = v.InferOutput<typeof result>;

type Heading = Omit<Exam, 'spent' | 'answers'>;

const mergeEntries = (a: Entries, b: Entries): Entries => union(a, b, later);

/** All but the clock and the answers comes from the copy that ended last. */
function mergeExams(a: Exam, b: Exam): Exam {
  const ending = ({ at, paper, minutes, ended, score }: Exam): Stamped & { rest: Heading } => ({
    at: ended ?? 0,
    rest: { at, paper, minutes, ended, score },
  });
  return {
    ...later(ending(a), ending(b)).rest,
    spent: Math.max(a.spent, b.spent),
    answers: union(a.answers, b.answers, mergeEntries),
  };
}

export const progressFormat: Format<Progress> = {
  name: 'mizan.progress',
  version: 1,
  schema,
  empty: { results: {}, work: {}, exams: {}, visits: {} },
  merge: (a, b) => ({
    results: union(a.results, b.results, later),
    work: union(a.work, b.work, mergeEntries),
    exams: union(a.exams, b.exams, mergeExams),
    visits: union(a.visits, b.visits, later),
  }),
};

let opened: Store<Progress> | undefined;

/** The page's one store of progress. At build time it is empty. */
export function progressStore(): Store<Progress> {
  if (!import.meta.env.SSR) return (opened ??= new Store(progressFormat).watch());
  return new Store(progressFormat, () => ({ getItem: () => null, setItem() {}, removeItem() {} }));
}

/** Merges in the entries that `change` returns. */
export function saveProgress(change: (data: Progress) => Partial<Progress>): void {
  progressStore().update((data) => ({ ...progressFormat.empty, ...change(data) }));
}

/** Only the day's first answer to a concept question counts: by the second she has seen the key. */
export function saveAnswer(question: string, right: boolean): void {
  const key = `q:${question}.${new Date().toLocaleDateString('sv')}`;
  saveProgress(({ results }) =>
    results[key] ? {} : { results: { [key]: { at: Date.now(), score: Number(right) } } },
  );
}
