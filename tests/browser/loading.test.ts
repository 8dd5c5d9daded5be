import { lessons } from '#src/course/map.ts';
import { expect, test } from 'vitest';
import { field, open, settle } from './support/browser.ts';

const heavy = (page) => page.requested.flatMap((url) => /render-(tex|chart)/.exec(url)?.[1] ?? []);

test.each(lessons.map(({ slug }) => slug))(
  'lesson %s reads whole with scripts off',
  async (slug) => {
    const page = await open(`ar/${slug}/`, { javaScriptEnabled: false });
    expect(await page.locator('[data-widget] output:visible').count()).toBeGreaterThan(0);
    expect(await page.locator('[data-widget] svg.drawing:visible').count()).toBeGreaterThan(0);
    expect(await page.locator('.tex:not(:has(.katex)), [data-chart]:not(:has(svg))').count()).toBe(
      0,
    );
    expect(await page.locator('.example-step:not(:visible)').count()).toBe(0);
  },
);

test.each(lessons.map(({ slug }) => slug))(
  'reading lesson %s fetches neither KaTeX nor Plot',
  async (slug) => {
    expect(heavy(await open(`en/${slug}/`))).toEqual([]);
  },
);

test('Plot comes with the first change, and KaTeX when the working is opened', async () => {
  const page = await open('en/actions/wind/');
  const chart = page.locator('[data-chart] svg');
  const built = await chart.innerHTML();
  await field(page, 'height').fill('37');
  await settle(page);
  expect(await chart.innerHTML()).not.toBe(built);
  expect(heavy(page)).toEqual(['chart']);

  await page.locator('[data-widget] summary', { hasText: 'The working' }).click();
  await expect
    .poll(() => page.locator('[data-widget] [data-step="wind-facade"]').textContent())
    .toContain('\\max(37');
  expect(heavy(page)).toEqual(['chart', 'tex']);
});

test('if KaTeX cannot be fetched, old numbers are not left in the working', async () => {
  const before = (page) => page.route(/render-tex/, (route) => route.abort());
  const page = await open('en/tools/dynamic-factor/', { before, tolerate: /ERR_FAILED/ });
  await field(page, 'live').fill('50');
  await settle(page);
  const step = await page.locator('[data-step="dynamic-load"]').textContent();
  expect(step).toContain('Could not load');
  expect(step).not.toContain('135');
});

test.each(['', '#summary'])(
  'on a slow link, the opening is followed by the whole lesson at "%s"',
  async (hash) => {
    const before = (page) =>
      page.addInitScript(() =>
        Object.defineProperty(navigator, 'connection', { value: { rtt: 400 } }),
      );
    const page = await open(`ar/actions/wind/${hash}`, { before, asleep: true });
    expect(await page.locator(':root[data-slow-link]').count()).toBe(1);
    await expect.poll(() => page.locator('[data-widget="wind"]').isVisible()).toBe(true);
    expect(await page.locator('main footer').first().isVisible()).toBe(true);
    expect(await page.evaluate(() => scrollY > 0)).toBe(!!hash);
  },
);
