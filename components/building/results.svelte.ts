import { follow } from '#components/kit/follow.ts';
import { changesBetween, type Changes, type Report } from '#core/building/changes.ts';
import type { Building } from '#core/building/inputs.ts';
import { Notebook, sections, type Fault, type Outcome } from '#core/building/notebook.ts';
import type { Section } from '#core/building/section.ts';
import { SvelteMap } from 'svelte/reactivity';

/** A section's outcome, with the building that its drawings show. */
export interface View {
  readonly outcome: Outcome;
  readonly building: Building;
}

/** Sections on screen ask for `now`. The others and the summary follow once the hand has stopped. */
export class Results {
  readonly views = new SvelteMap<string, View>();
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
  report: Report = $state.raw(new Map());
  changes: Changes | undefined = $state.raw();
  pending = $state(false);

  readonly #notebook = new Notebook();
  #base: { report: Report; step: number } | undefined;
  #cancels: (() => void)[] = [];

  now(section: Section, building: Building, faults: readonly Fault[]): View {
    return { outcome: this.#notebook.outcome(section, building, faults), building };
  }

  /** Brings everything up to date at once, with nothing marked as changed. */
  restart(building: Building, faults: readonly Fault[]): void {
    this.#base = undefined;
    for (const work of this.#startOver(building, faults)) work();
  }

  follow(building: Building, faults: readonly Fault[], step: number): void {
    if (this.#base?.step !== step) this.#base = { report: this.report, step };
    this.pending = true;
    this.#cancels = this.#startOver(building, faults).map((work) => follow(work));
  }

  /** Drops what was still queued, and lists the work for this building. */
  #startOver(building: Building, faults: readonly Fault[]): (() => void)[] {
    for (const cancel of this.#cancels) cancel();
    const updates = sections.map((section) => () => {
      this.views.set(section.id, this.now(section, building, faults));
    });
    return [...updates, () => this.#finish()];
  }

  #finish(): void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
    this.report = new Map([...this.views].map(([id, { outcome }]) => [id, outcome]));
    this.changes = this.#base && changesBetween(this.#base.report, this.report);
    this.pending = false;
  }
}
