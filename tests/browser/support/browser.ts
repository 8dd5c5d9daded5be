import { afterAll, expect, inject, onTestFinished } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.ts';

export const site = inject('site');
export const PHONE = { width: 360, height: 700 };
export const DESKTOP = { width: 1280, height: 800 };

let browser;
afterAll(async () => (await browser)?.close());

/** Brings each widget into view and waits until it is live. */
export async function wake(page) {
  for (const island of await page.locator('astro-island').all()) {
    await island.evaluate((element) => element.firstElementChild?.scrollIntoView());
    await expect.poll(() => island.getAttribute('ssr')).toBeNull();
  }
  await settle(page);
}

/** Waits for fonts, and for formulas and plots that are being redrawn. */
export async function settle(page) {
  await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
  await expect.poll(() => page.locator('[data-pending]').count()).toBe(0);
}

/**
 * Opens a route on a phone. The test fails on any console error or warning, or a request to another
 * origin, unless `tolerate` matches it. `before` gets the page before it loads; `at` is another site to use.
 */
export async function open(
  route,
  { before, tolerate = /$^/, asleep = false, at = site, ...options } = {},
) {
  browser ??= launchChromium();
  const context = await (await browser).newContext({ viewport: PHONE, ...options });
  const page = await context.newPage();
  const trouble = [];
  const requests = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on(
    'console',
    (entry) => ['error', 'warning'].includes(entry.type()) && trouble.push(entry.text()),
  );
  page.on('request', (request) => requests.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(trouble.filter((text) => !tolerate.test(text))).toEqual([]);
    expect(requests.filter((url) => /^http/.test(url) && !url.startsWith(`${at}/`))).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await before?.(page);
  await page.goto(`${at}/${route}`);
  if (!asleep && options.javaScriptEnabled !== false) await wake(page);
  return Object.assign(page, { requested: requests });
}

export const field = (page, name) => page.locator(`input[name="${name}"], select[name="${name}"]`);
export const output = (page, name) => page.locator(`output[name="${name}"]`);
export const valueOf = async (page, name) =>
  Number(await output(page, name).getAttribute('data-value'));
