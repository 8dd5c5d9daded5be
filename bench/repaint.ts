import type { Page } from 'playwright-core';

const CPU_SLOWDOWN = 4;
const PASSES = Number(process.env.PASSES ?? 3);

export const PHONE = { width: 360, height: 700 };

export async function slowDown(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}

type Control = HTMLInputElement | HTMLSelectElement;

export interface Times {
  name: string;
  shown: number[];
  followed: number[];
}

/** Runs in the page. Shares the moves among each block's sliders, or its menus if it has no slider. */
async function timeMoves(selector: string): Promise<Times[]> {
  const [WARM_UP, MOVES] = [10, 60];
  const painted = (): Promise<unknown> =>
    new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const settled = async (): Promise<void> => {
    do await painted();
    while (document.querySelector('[data-pending]'));
  };

  function nudge(control: Control, way: number): string {
    if (control instanceof HTMLSelectElement) {
      control.selectedIndex = (control.selectedIndex + 1) % control.length;
      return 'change';
    }
    const before = control.value;
    control.stepUp(way);
    if (control.value === before) control.stepUp(-way);
    return 'input';
  }

  /** Each move is due as soon as the last is painted, so whatever keeps it waiting counts against it. */
  async function drag(control: Control, count: number): Promise<number[]> {
    const times: number[] = [];
    for (let move = 0; move < count; move++) {
      const due = performance.now();
      await new Promise((turn) => setTimeout(turn));
      control.dispatchEvent(new Event(nudge(control, move % 10 < 5 ? 1 : -1), { bubbles: true }));
      do await painted();
      while (control.closest('.widget')?.querySelector('.stage [data-pending]'));
      times.push(performance.now() - due);
    }
    return times;
  }

  const results: Times[] = [];
  for (const block of document.querySelectorAll<HTMLElement>(selector)) {
    block.scrollIntoView();
    while (block.closest('[ssr]')) await painted();
    const visible = (kind: string): Control[] =>
      [...block.querySelectorAll<Control>(kind)].filter((control) => control.checkVisibility());
    const sliders = visible('[type="range"]');
    const controls = sliders.length ? sliders : visible('select');
    const times: Times = { name: block.dataset.widget ?? block.id, shown: [], followed: [] };
    for (const [index, control] of controls.entries()) {
      control.scrollIntoView({ block: 'center' });
      // These fetch the libraries and warm the engine.
      if (!index) await drag(control, WARM_UP);
      await settled();
      times.shown.push(...(await drag(control, Math.ceil(MOVES / controls.length))));
      const start = performance.now();
      await settled();
      times.followed.push(performance.now() - start);
    }
    if (times.shown.length) results.push(times);
  }
  return results;
}

function quantile(times: number[], share: number): number {
  return Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN);
}

/** For each block: from a move to the end of the frame that shows it, and from a drag's end until nothing is pending. */
export function repaintTimes(page: Page, selector: string): Promise<Times[]> {
  return page.evaluate(timeMoves, selector);
}

/** Other work on the machine can double one pass's figures, so each figure is the middle one of several passes. */
export async function printRepaints(pass: () => Promise<Times[]>): Promise<void> {
  const all: Times[] = [];
  for (let done = 0; done < PASSES; done++) all.push(...(await pass()));
  const rows = [...Map.groupBy(all, ({ name }) => name)].map(([name, passes]) => {
    const of = (times: 'shown' | 'followed', share: number): number[] =>
      passes.map((one) => quantile(one[times], share));
    return {
      name,
      'median, ms': quantile(of('shown', 0.5), 0.5),
      '95%, ms': quantile(of('shown', 0.95), 0.5),
      '95% of each pass': of('shown', 0.95).join(' '),
      'all followed, median ms': quantile(of('followed', 0.5), 0.5),
    };
  });
  console.table(rows);
}
