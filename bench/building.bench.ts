// The largest building: working all of it, then moving every slider of the built page. See docs/performance.md.
import { Bench } from 'tinybench';
import { launchChromium } from '../scripts/chromium.ts';
import { buildingInputs, MAX_BAYS, MAX_STOREYS } from '../src/core/building/inputs.ts';
import { Notebook, sections } from '../src/core/building/notebook.ts';
import { validate } from '../src/core/calc/validate.ts';
import { listen, siteListener } from '../src/server/site-server.ts';
import { toFragment } from '../src/storage/buildings-link.ts';
import { inputEntries } from '../src/storage/buildings.ts';
import { PHONE, printRepaints, repaintTimes, slowDown } from './repaint.ts';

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

const { server, url } = await listen(siteListener('dist'));
const browser = await launchChromium();
await printRepaints(async () => {
  const page = await browser.newPage({ viewport: PHONE });
  await page.goto(`${url}/ar/building/${await toFragment(inputEntries(largest))}`);
  await page.locator('[data-saving="link"]').waitFor();
  await slowDown(page);
  const times = await repaintTimes(page, '.stage-card:has([type="range"])');
  await page.close();
  return times;
});
await browser.close();
server.close();
