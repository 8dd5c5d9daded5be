import type { Page } from 'playwright-core';

const CPU_SLOWDOWN = 4;

export const PHONE = { width: 360, height: 700 };

export async function slowDown(page: Page): Promise<void> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
}

interface Times {
  name: string;
  shown: number[];
  followed: number[];
}

/** Runs in the page. Shares the moves among each block's sliders, or its menus if it has no slider. */
async function timeMoves([selector, moves]: readonly [string, number]): Promise<Times[]> {
  const painted = (): Promise<unknown> =>
    new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const settled = async (): Promise<void> => {
    while (document.querySelector('[data-pending]')) await painted();
  };

  function nudge(control: HTMLInputElement | HTMLSelectElement, way: number): string {
    if (control instanceof HTMLSelectElement) {
      control.selectedIndex = (control.selectedIndex + 1) % control.length;
      return 'change';
    }
    const before = control.value;
    control.stepUp(way);
    if (control.value === before) control.stepUp(-way);
    return 'input';
  }

  const results: Times[] = [];
  for (const block of document.querySelectorAll<HTMLElement>(selector)) {
    block.scrollIntoView();
    while (block.closest('[ssr]')) await painted();
    const kind = block.querySelector('[type="range"]') ? '[type="range"]' : 'select';
    const controls = [...block.querySelectorAll<HTMLInputElement | HTMLSelectElement>(kind)].filter(
      (control) => control.checkVisibility(),
    );
    const times: Times = { name: block.dataset.widget ?? block.id, shown: [], followed: [] };
    // The first moves fetch Plot and warm the engine, and are not counted.
    for (let move = -Math.ceil(moves / 4); move < moves; move++) {
      const control = controls[Math.floor((Math.max(0, move) * controls.length) / moves)];
      if (!control) break;
      control.scrollIntoView({ block: 'nearest' });
      await painted();
      await painted();
      const type = nudge(control, move % 2 ? 1 : -1);
      const start = performance.now();
      control.dispatchEvent(new Event(type, { bubbles: true }));
      await painted();
      if (move >= 0) times.shown.push(performance.now() - start);
      await settled();
      if (move >= 0) times.followed.push(performance.now() - start);
    }
    if (times.shown.length) results.push(times);
  }
  return results;
}

function quantile(times: number[], share: number): number {
  return Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN);
}

/** For each block: from an input event to the end of the frame that shows it, and until nothing is pending. */
export async function repaintTimes(page: Page, selector: string, moves = 40): Promise<object[]> {
  const results = await page.evaluate(timeMoves, [selector, moves] as const);
  return results.map(({ name, shown, followed }) => ({
    name,
    'median, ms': quantile(shown, 0.5),
    '95%, ms': quantile(shown, 0.95),
    'all followed, median ms': quantile(followed, 0.5),
  }));
}
