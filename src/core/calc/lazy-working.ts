import { holds, type Condition } from './condition.ts';
import type { Values } from './expression.ts';
import { valueOf, type Formula } from './formula.ts';
import type { Step } from './step.ts';
import { Working, type Branch, type Instance, type Reason } from './working.ts';

/** A `Working` that puts off writing its formulas, branches and checks, and whatever is given to `later`. */
export class LazyWorking extends Working {
  readonly #waiting: { readonly at: number; readonly write: (work: Working) => void }[] = [];

  override later(write: (work: Working) => void): void {
    this.#waiting.push({ at: this.steps.length, write });
  }

  override apply<Name extends string>(
    ...line: [Formula<Name>, Values<NoInfer<Name>>, Instance<NoInfer<Name>>?]
  ): number {
    const value = valueOf(line[0], line[1]);
    this.later((work) => work.apply(...line));
    return value;
  }

  override branch<Name extends string>(branch: Branch<Name>): void {
    this.later((work) => work.branch(branch));
  }

  override check<Name extends string>(
    ...line: [Condition<Name>, Values<NoInfer<Name>>, Reason]
  ): boolean {
    const passed = holds(line[0], line[1]);
    this.later((work) => work.check(...line));
    return passed;
  }

  /** Every step, in order. The first call writes those that were put off. */
  finish(): readonly Step[] {
    // From the last to the first, so that each place is still where it was noted.
    for (const { at, write } of [...this.#waiting].reverse()) {
      const work = new Working();
      write(work);
      this.steps.splice(at, 0, ...work.steps);
      // Only now, so that a line that throws does so again and is never silently missing.
      this.#waiting.pop();
    }
    return this.steps;
  }
}
