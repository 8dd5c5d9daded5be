// The largest building: working all of it, then moving every slider of the built page. See docs/building.md.
import { Bench } from 'tinybench';
import { launchChromium } from '../scripts/chromium.ts';
import { buildingInputs, MAX_BAYS, MAX_STOREYS } from '../src/core/building/inputs.ts';
import { Notebook, sections } from '../src/core/building/notebook.ts';
import { validate } from '../src/core/calc/validate.ts';
import { listen, siteListener } from '../src/server/site-server.ts';
import { toFragment } from '../src/storage/buildings-link.ts';
import { inputEntries } from '../src/storage/buildings.ts';

const MOVES = 8;
const walls = (['x', 'y'] as const).flatMap((direction) =>
  [1, 4, 7, 10, 13].flatMap((line) =>
    [1, 4, 8, 11].map((from) => ({ direction, line, from, bays: 2, thickness: 900 })),
  ),
);
const largest = validate(buildingInputs, {
  storeys: MAX_STOREYS,
  baysX: MAX_BAYS,
  baysY: MAX_BAYS,
  walls,
  columnWidth: 1100,
  columnDepth: 1100,
  fc: 45,
  footingWidth: 7,
});

const bench = new Bench({ time: 1000 }).add('every section, from nothing', () => {
  const notebook = new Notebook();
  for (const section of sections)
    if ('block' in notebook.outcome(section, largest)) throw new Error(`${section.id} is blocked`);
});
await bench.run();
console.table(bench.table());

/** Runs in the page: from each input event to the end of the frame that shows it, and until all has followed. */
async function repaints(moves: number): Promise<Record<string, object>> {
  const painted = (): Promise<unknown> =>
    new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const median = (times: number[]): number =>
    Number(times.sort((a, b) => a - b)[times.length >> 1]?.toFixed(1));
  const results: Record<string, object> = {};
  for (const card of document.querySelectorAll('.stage-card:has([type="range"])')) {
    const [shown, settled]: [number[], number[]] = [[], []];
    for (const slider of card.querySelectorAll<HTMLInputElement>('[type="range"]')) {
      slider.scrollIntoView({ block: 'nearest' });
      await painted();
      for (let move = 0; move < moves; move++) {
        await painted();
        const before = slider.value;
        slider.stepUp(move % 2 ? 1 : -1);
        if (slider.value === before) slider.stepUp(move % 2 ? -1 : 1);
        const start = performance.now();
        slider.dispatchEvent(new Event('input', { bubbles: true }));
        await painted();
        shown.push(performance.now() - start);
        while (document.querySelector('[data-pending]')) await painted();
        settled.push(performance.now() - start);
      }
    }
    results[card.id] = { 'repaint, ms': median(shown), 'all followed, ms': median(settled) };
  }
  return results;
}

const { server, url } = await listen(siteListener('dist'));
const browser = await launchChromium();
const page = await browser.newPage({ viewport: { width: 360, height: 700 } });
await page.goto(`${url}/ar/building/${await toFragment(inputEntries(largest))}`);
await page.locator('[data-saving="link"]').waitFor();
console.table(await page.evaluate(repaints, MOVES));
await browser.close();
server.close();
