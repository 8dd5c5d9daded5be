import type { Step } from './step.ts';
import { Working } from './working.ts';

/** A `Working` that puts off whatever is given to `later`. */
export class LazyWorking extends Working {
  readonly #waiting: { readonly at: number; readonly write: (work: Working) => void }[] = [];

  override later(write: (work: Working) => void): void {
    this.#waiting.push({ at: this.steps.length, write });
  }

  /** Every step, in order. The first call writes those that were put off. */
  finish(): readonly Step[] {
    // From the last to the first, so that each place is still where it was noted.
    for (const { at, write } of this.#waiting.splice(0).reverse()) {
      const work = new Working();
      write(work);
      this.steps.splice(at, 0, ...work.steps);
    }
    return this.steps;
  }
}
