import { checkedEntry, checkedRecord, kindOf, refuseStrayNames } from '../calc/checks.ts';
import { InputError } from '../calc/errors.ts';
import { message } from '../calc/message.ts';
import { unitLabel } from '../calc/units.ts';
import { generators, isSeed } from './catalogue.ts';
import { drawGivens, pose, workOut, type Generator, type Problem } from './generator.ts';
import { mark, type Marking, type Typed } from './mark.ts';
import type { ChoicePart, NumberPart } from './part.ts';

interface DrawnProblem extends Omit<Problem, 'parts'> {
  /** A number's `unit` is written as `calculators` writes it. */
  readonly parts: readonly (ChoicePart | (Omit<NumberPart, 'unit'> & { readonly unit: string }))[];
}

/** Every numeric problem, in course order, with the slug of its lesson. */
export const problems: readonly { readonly id: string; readonly lesson: string }[] = generators.map(
  ({ id, lesson }) => ({ id, lesson }),
);

function find(id: string, seed: number): Generator {
  const source = checkedEntry(id, generators);
  if (!isSeed(seed)) throw new InputError('seed', message('practice.notAWholeNumberFromZero'));
  return source;
}

/**
 * The problem that a seed gives, now and in every later release, as plain data.
 * @throws InputError with the field `id`, or `seed` unless it is a whole number from zero up.
 */
export function drawProblem(id: string, seed: number): DrawnProblem {
  const problem = pose(find(id, seed), seed);
  const parts = problem.parts.map((part) =>
    part.kind === 'number' ? { ...part, unit: unitLabel(part.unit, 'si') } : part,
  );
  return JSON.parse(JSON.stringify({ ...problem, parts })) as DrawnProblem;
}

/**
 * Marks typed answers, given by part id. A part left out is `unreadable`.
 * @throws InputError as `drawProblem` does, or with the field `typed` for a part that the problem
 * does not have or an answer that is not text.
 */
export function markProblem(
  id: string,
  seed: number,
  typed: Readonly<Record<string, string | undefined>> = {},
): Marking {
  const source = find(id, seed);
  const texts = checkedRecord('typed', typed);
  const given = drawGivens(source, seed);
  const ids = workOut(source, given, {}).parts.map((part) => part.id);
  refuseStrayNames(texts, ids, 'typed.');
  const entries = Object.entries(texts).map(([part, text]): [string, Typed] => {
    if (typeof (text ?? '') !== 'string' && typeof text !== 'number') {
      throw new InputError(`typed.${part}`, message('practice.notText', { got: kindOf(text) }));
    }
    return [part, { text: String(text ?? '') }];
  });
  return mark(source, given, Object.fromEntries(entries));
}
