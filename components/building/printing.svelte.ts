import { catchUp } from '#components/kit/follow.ts';
import { flushSync } from 'svelte';

/** How long the print button waits for formulas, charts and cells that are still on their way. */
const PATIENCE_MS = 8000;

/** Turns the notebook into the calculation note while the browser prints, whoever asked it to. */
export class Printing {
  active = $state(false);
  #opened: HTMLDetailsElement[] = [];
  readonly #root: () => HTMLElement | undefined;
  readonly #prepare: () => void;

  constructor(root: () => HTMLElement | undefined, prepare: () => void) {
    this.#root = root;
    this.#prepare = prepare;
  }

  begin(): void {
    if (this.active) return;
    this.#prepare();
    this.active = true;
    this.#opened = [
      ...(this.#root()?.querySelectorAll<HTMLDetailsElement>(
        '.extra-cell .outcome > details:not([open])',
      ) ?? []),
    ];
    this.#toggle(true);
    flushSync();
    catchUp();
  }

  end(): void {
    this.active = false;
    this.#toggle(false);
  }

  async print(): Promise<void> {
    this.begin();
    const until = performance.now() + PATIENCE_MS;
    do await new Promise((resolve) => setTimeout(resolve, 50));
    while (this.#root()?.querySelector('[data-pending]') && performance.now() < until);
    await document.fonts.ready;
    print();
  }

  /** The browser would announce this only after printing, too late for a fold to bring its steps up to date. */
  #toggle(open: boolean): void {
    for (const fold of this.#opened)
      Object.assign(fold, { open }).dispatchEvent(new Event('toggle'));
  }
}
