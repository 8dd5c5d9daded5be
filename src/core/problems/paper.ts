import { generatorOf, generators, isSeed } from './catalogue.ts';
import { drawGivens, workOut, type Generator } from './generator.ts';
import { totalMarks } from './mark.ts';
import { Random } from './random.ts';

/** A problem in a link or a paper. Its text is `<id>.<seed>`, which no later generator can change. */
export interface Drawn {
  readonly source: Generator;
  readonly seed: number;
}

export const MAX_QUESTIONS = 30;
export const MAX_COPIES = 100;
const MINUTES_PER_MARK = 1.5;

export function nameOf({ source, seed }: Drawn): string {
  return `${source.id}.${seed}`;
}

export function parseName(name: string): Drawn | undefined {
  const [, id = '', digits] = /^([\w-]+)\.(\d+)$/.exec(name) ?? [];
  const [source, seed] = [generatorOf(id), Number(digits)];
  return source && isSeed(seed) ? { source, seed } : undefined;
}

const partOf = (lesson: string): string => lesson.replace(/\/.*/, '');

/** The time that a paper deserves, to the nearest five minutes. */
export function minutesFor(paper: readonly Drawn[]): number {
  const parts = paper.flatMap(
    ({ source, seed }) => workOut(source, drawGivens(source, seed), {}).parts,
  );
  return Math.max(5, 5 * Math.round((totalMarks(parts) * MINUTES_PER_MARK) / 5));
}

/**
 * Fills the time with problems that need only the chosen parts of the course. It takes the parts in
 * turn, a new lesson before a repeated one, and from an hour up it includes a cross-lesson question.
 */
export function composePaper(parts: readonly string[], minutes: number, seed: number): Drawn[] {
  const random = new Random('paper', seed);
  let pool = random.shuffled(generators).flatMap((source) => {
    const drawn = { source, seed: random.between(1, 99999) };
    const asked = workOut(source, drawGivens(source, drawn.seed), {}).parts;
    const lessons = [...new Set(asked.map(({ lesson }) => lesson))];
    const time = totalMarks(asked) * MINUTES_PER_MARK;
    const long = source.crossLesson;
    return lessons.every((lesson) => parts.includes(partOf(lesson)))
      ? { drawn, lessons, time, long }
      : [];
  });

  const chosen: typeof pool = [];
  const used = (same: (lesson: string) => boolean): number =>
    chosen.filter(({ lessons }) => lessons.some(same)).length;
  const cost = ({ drawn: { source }, long }: (typeof pool)[number]): number =>
    (long && minutes >= 60 && !chosen.length ? -100 : 0) +
    used((lesson) => partOf(lesson) === partOf(source.lesson)) +
    used((lesson) => lesson === source.lesson) * 2;

  for (let left = minutes; chosen.length < MAX_QUESTIONS;) {
    const [next] = pool.filter(({ time }) => time <= left).sort((a, b) => cost(a) - cost(b));
    if (!next) break;
    chosen.push(next);
    pool = pool.filter((other) => other !== next);
    left -= next.time;
  }
  const place = ({ source }: Drawn): number => generators.indexOf(source);
  return chosen.map(({ drawn }) => drawn).sort((a, b) => place(a) - place(b));
}

const TRIES = 20;

/** Draws one question again and again, repeating its answers only once the generator runs short. */
function* variantsOf({ source, seed }: Drawn): Iterator<Drawn & { answers: string }, never> {
  const random = new Random(`copies of ${source.id}`, seed);
  const seen = new Set<string>();
  for (let next = seed, repeats = 0; ; next = random.between(1, 99999)) {
    const { parts } = workOut(source, drawGivens(source, next), {});
    const answers = parts
      .map(({ answer }) => (typeof answer === 'number' ? answer.toPrecision(4) : answer))
      .join();
    if (seen.has(answers) && ++repeats < TRIES) continue;
    if (repeats >= TRIES) seen.clear();
    seen.add(answers);
    repeats = 0;
    yield { source, seed: next, answers };
  }
}

/**
 * An endless run of papers that ask the same questions with other numbers, starting with the paper
 * itself. No two have the same key, unless its questions cannot give so many.
 */
export function* copiesOf(paper: readonly Drawn[]): Iterator<Drawn[], never> {
  const questions = paper.map(variantsOf);
  const keys = new Set<string>();
  for (let repeats = 0; ;) {
    const copy = questions.map((variants) => variants.next().value);
    const key = copy.map(({ answers }) => answers).join(';');
    if (keys.has(key) && ++repeats < TRIES) continue;
    keys.add(key);
    repeats = 0;
    yield copy.map(({ source, seed }) => ({ source, seed }));
  }
}
