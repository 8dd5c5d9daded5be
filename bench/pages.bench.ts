// The Arabic pages on a slow phone: how soon a lesson can be read, and how fast each widget answers.
// It needs a build. PAGES, a regular expression, picks some of them. See docs/performance.md.
import type { Page } from 'playwright-core';
import { launchChromium } from '../scripts/chromium.ts';
import { fontsLoaded, useEveryWidget, weightOf } from '../scripts/page-weight.ts';
import { registry } from '../src/core/registry.ts';
import { lessons } from '../src/course/map.ts';
import { listen, siteListener } from '../src/server/site-server.ts';
import { PHONE, printRepaints, repaintTimes, slowDown, type Times } from './repaint.ts';

const SLOW_LINK = {
  offline: false,
  latency: 400,
  downloadThroughput: 50_000,
  uploadThroughput: 50_000,
};

const wanted = new RegExp(process.env.PAGES ?? '');
const { server, url } = await listen(siteListener('dist'));
const browser = await launchChromium();

async function onPhone<Result>(
  route: string,
  { slow, scripts = true }: { slow?: 'processor' | 'link'; scripts?: boolean },
  use: (page: Page, requested: string[]) => Promise<Result>,
): Promise<Result> {
  const context = await browser.newContext({
    viewport: PHONE,
    javaScriptEnabled: scripts,
  });
  const page = await context.newPage();
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  if (slow) await slowDown(page);
  if (slow === 'link') {
    const devtools = await context.newCDPSession(page);
    await devtools.send('Network.emulateNetworkConditions', SLOW_LINK);
  }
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

const kilobytes = (urls: string[]): number => Math.round(weightOf(urls) / 1000);

const slugs = lessons.map(({ slug }) => slug).filter((slug) => wanted.test(slug));

if (process.env.ONLY !== 'repaint') {
  const loads: Record<string, object> = {};
  for (const slug of slugs) {
    const { readable, shift } = await onPhone(slug, { slow: 'link' }, (page) =>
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
  const tools = registry.map(({ id }) => `tools/${id}`).filter((route) => wanted.test(route));
  await printRepaints(async () => {
    const widgets: Times[] = [];
    for (const slug of [...slugs, ...tools]) {
      const times = await onPhone(slug, { slow: 'processor' }, (page) =>
        repaintTimes(page, '[data-widget]'),
      );
      widgets.push(...times.map((one) => ({ ...one, name: `${slug}: ${one.name}` })));
    }
    return widgets;
  });
}

await browser.close();
server.close();
