import { DomainError } from '../calc/errors.ts';
import { message, type Message, type Param, type Params } from '../calc/message.ts';
import type { Unit } from '../calc/units.ts';
import type { Figure } from './figure.ts';
import type { Part } from './part.ts';
import { Random } from './random.ts';
import { Sheet, type Replay } from './sheet.ts';

export type Givens = Readonly<Record<string, number | string>>;

export interface Generator<Drawn extends Givens = Givens> {
  /** Public and stable. The title is the message `problem.<id>.title`, the statement `problem.<id>`. */
  readonly id: string;
  readonly lesson: string;
  /** Set on a full exam question, which also draws on earlier lessons. */
  readonly crossLesson?: true;
  /**
   * Frozen once released, with `accept`: any change gives shared seeds other problems. For the same
   * reason it lists its options itself, and does not take them from a table that may grow.
   */
  draw(random: Random): Drawn;
  /** Rejects a draw that is degenerate or too near a branch. */
  accept?(given: NoInfer<Drawn>): boolean;
  /** The units of the given numbers in the statement. */
  readonly units: { readonly [Name in keyof NoInfer<Drawn>]?: Unit };
  /** A given word is the message `<prefix>.<word>`; the prefix is the given's own name by default. */
  readonly prefixes?: { readonly [Name in keyof NoInfer<Drawn>]?: string };
  /** Further values for the statement. */
  quotes?(given: NoInfer<Drawn>): Params;
  figure?(given: NoInfer<Drawn>): Figure;
  work(sheet: Sheet, given: NoInfer<Drawn>): void;
}

export interface Problem {
  readonly id: string;
  readonly seed: number;
  readonly lesson: string;
  readonly given: Givens;
  readonly statement: Message;
  readonly figure?: Figure;
  readonly parts: readonly Part[];
}

export function generator<Drawn extends Givens>(definition: Generator<Drawn>): Generator {
  return definition;
}

export function drawGivens(source: Generator, seed: number): Givens {
  const random = new Random(source.id, seed);
  for (let tries = 0; tries < 1000; tries++) {
    const given = source.draw(random);
    if (source.accept?.(given) ?? true) return given;
  }
  throw new DomainError(`${source.id} accepts none of its draws`);
}

export function workOut(source: Generator, given: Givens, replay?: Replay): Sheet {
  const sheet = new Sheet(source.lesson, replay);
  source.work(sheet, given);
  return sheet;
}

export function pose(source: Generator, seed: number): Problem {
  const { id, lesson, units, prefixes } = source;
  const given = drawGivens(source, seed);
  const params = Object.entries(given).map(([name, value]): [string, Param] => [
    name,
    typeof value === 'number'
      ? { value, unit: units[name] ?? '' }
      : message(`${prefixes?.[name] ?? name}.${value}`),
  ]);
  return {
    id,
    seed,
    lesson,
    given,
    statement: message(`problem.${id}`, {
      ...Object.fromEntries(params),
      ...source.quotes?.(given),
    }),
    figure: source.figure?.(given),
    parts: workOut(source, given).parts,
  };
}
