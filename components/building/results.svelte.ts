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

/** Long enough that nothing off screen is redrawn between two moves of a drag. */
const PAUSE_MS = 70;

/** Sections on screen ask for `now`. The others and the summary follow in the next pause, one section a task. */
export class Results {
  readonly views = new SvelteMap<string, View>();
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
  report: Report = $state.raw(new Map());
  changes: Changes | undefined = $state.raw();
  pending = $state(false);

  readonly #notebook = new Notebook();
  #base: { report: Report; step: number } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  now(section: Section, building: Building, faults: readonly Fault[]): View {
    return { outcome: this.#notebook.outcome(section, building, faults), building };
  }

  /** Brings everything up to date at once, with nothing marked as changed. */
  restart(building: Building, faults: readonly Fault[]): void {
    clearTimeout(this.#timer);
    for (const section of sections) this.views.set(section.id, this.now(section, building, faults));
    this.#base = undefined;
    this.#finish();
  }

  follow(building: Building, faults: readonly Fault[], step: number): void {
    clearTimeout(this.#timer);
    if (this.#base?.step !== step) this.#base = { report: this.report, step };
    this.pending = true;
    const work = (index: number): void => {
      const section = sections[index];
      if (!section) return this.#finish();
      this.views.set(section.id, this.now(section, building, faults));
      this.#timer = setTimeout(work, 0, index + 1);
    };
    this.#timer = setTimeout(work, PAUSE_MS, 0);
  }

  #finish(): void {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
    this.report = new Map([...this.views].map(([id, { outcome }]) => [id, outcome]));
    this.changes = this.#base && changesBetween(this.#base.report, this.report);
    this.pending = false;
  }
}
