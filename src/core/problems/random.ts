import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import { tidy } from '../calc/units.ts';

/** A seeded source of round numbers. Shared links depend on its exact sequence. */
export class Random {
  readonly #source: RandomGenerator;

  /** `name` gives each user of a seed a sequence of its own. */
  constructor(name: string, seed: number) {
    const hash = [...`${name}.${seed}`].reduce(
      (sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 0x01000193),
      0x811c9dc5,
    );
    const source = xoroshiro128plus(hash);
    // Its first outputs follow the seed closely.
    source.jump();
    this.#source = source;
  }

  /** One of `from`, `from + step`, … `to`. */
  between(from: number, to: number, step = 1): number {
    return tidy(from + step * uniformInt(this.#source, 0, Math.round((to - from) / step)));
  }

  pick<const Option>(options: readonly Option[]): Option {
    return options[this.between(0, options.length - 1)] as Option;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const rest = [...items];
    return items.flatMap(() => rest.splice(this.between(0, rest.length - 1), 1));
  }
}

/** Whether a value is at least 6% from each limit, so that no hand rounding can change the branch. */
export function isClearOf(value: number, ...limits: number[]): boolean {
  return limits.every((limit) => Math.abs(value - limit) > 0.0601 * Math.abs(limit));
}
