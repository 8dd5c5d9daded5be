// Each Arabic lesson on a slow phone: how soon it can be read, and how fast its widgets answer.
// It needs a build. PAGES, a regular expression, picks some of them. See docs/performance.md.
import type { Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.ts';
import { fontsLoaded, useEveryWidget, weightOf } from '../scripts/page-weight.ts';
import { lessons } from '../src/course/map.ts';
import { listen, siteListener } from '../src/server/site-server.ts';

const SLOW_LINK = {
  offline: false,
  latency: 400,
  downloadThroughput: 50_000,
  uploadThroughput: 50_000,
};
const CPU_SLOWDOWN = 4;
const MOVES = 40;

const wanted = new RegExp(process.env.PAGES ?? '');
const { server, url } = await listen(siteListener('dist'));
const browser = await launchChromium();

async function onPhone<Result>(
  route: string,
  { slowLink = false, scripts = true },
  use: (page: Page, requested: string[]) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({
    viewport: { width: 360, height: 700 },
    javaScriptEnabled: scripts,
  });
  const page = await context.newPage();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  const devtools = await context.newCDPSession(page);
  await devtools.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
  if (slowLink) await devtools.send('Network.emulateNetworkConditions', SLOW_LINK);
  await page.goto(`${url}/ar/${route}/`, { timeout: 120_000 });
  await fontsLoaded(page);
  const result = await use(page, requested);
  await context.close();
  return result;
}

/** Runs in the page. The largest paint is the lesson's opening text. */
function loading(): { readable: number; shift: number } {
  const entries = (type: string): (PerformanceEntry & { value?: number })[] => {
    const observer = new PerformanceObserver(() => undefined);
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  return {
    readable: entries('largest-contentful-paint').at(-1)?.startTime ?? NaN,
    shift: entries('layout-shift').reduce((sum, { value = 0 }) => sum + value, 0),
  };
}

/** Runs in the page: from each input event to the end of the frame that shows it, by widget. */
async function repaints(moves: number): Promise<[string, number[]][]> {
  const painted = (): Promise<unknown> =>
    new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const results: [string, number[]][] = [];
  for (const widget of document.querySelectorAll<HTMLElement>('[data-widget], [data-notebook]')) {
    widget.scrollIntoView();
    while (widget.closest('[ssr]')) await painted();
    const sliders = [...widget.querySelectorAll<HTMLInputElement>('[type="range"]')].filter(
      (slider) => slider.checkVisibility(),
    );
    const times: number[] = [];
    // The first moves fetch Plot and warm the engine, and are not counted.
    for (let move = -5; move < moves && sliders.length; move++) {
      const slider = sliders[
        Math.floor((Math.max(0, move) * sliders.length) / moves)
      ] as HTMLInputElement;
      slider.scrollIntoView({ block: 'nearest' });
      do await painted();
      while (widget.querySelector('[data-pending]'));
      const before = slider.value;
      slider.stepUp(move % 2 ? 1 : -1);
      if (slider.value === before) slider.stepUp(move % 2 ? -1 : 1);
      const start = performance.now();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await painted();
      if (move >= 0) times.push(performance.now() - start);
    }
    if (times.length) results.push([widget.dataset.widget ?? 'building', times]);
  }
  return results;
}

const quantile = (times: number[], share: number): number =>
  Math.round(times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? NaN);
const kilobytes = (urls: string[]): number => Math.round(weightOf(urls) / 1000);

const slugs = lessons.map(({ slug }) => slug).filter((slug) => wanted.test(slug));

if (process.env.ONLY !== 'repaint') {
  const loads: Record<string, object> = {};
  for (const slug of slugs) {
    const { readable, shift } = await onPhone(slug, { slowLink: true }, (page) =>
      page.evaluate(loading),
    );
    loads[slug] = {
      'readable, s': Number((readable / 1000).toFixed(2)),
      'layout shift': Number(shift.toFixed(3)),
      'no scripts, kB': await onPhone(slug, { scripts: false }, async (_, urls) => kilobytes(urls)),
      'in use, kB': await onPhone(slug, {}, (page, urls) =>
        useEveryWidget(page).then(() => kilobytes(urls)),
      ),
    };
  }
  console.table(loads);
}

if (process.env.ONLY !== 'load') {
  const widgets: object[] = [];
  for (const slug of slugs) {
    for (const [widget, times] of await onPhone(slug, {}, (page) =>
      page.evaluate(repaints, MOVES),
    )) {
      widgets.push({
        page: slug,
        widget,
        'median, ms': quantile(times, 0.5),
        '95%, ms': quantile(times, 0.95),
      });
    }
  }
  console.table(widgets);
}

await browser.close();
server.close();
