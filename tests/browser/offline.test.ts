import { expect, test } from 'vitest';
import { field, open, settle, valueOf, wake } from './support/browser.ts';
import { ownServer, saveOffline, savingState } from './support/own-server.ts';
import { routes } from './support/routes.ts';

test('nothing is saved unasked, and the control states the size', async () => {
  const server = await ownServer('dist');
  const page = await open('ar/', { at: server.site });
  expect(await page.locator('[data-save-offline]').innerText()).toMatch(/\d\.\d MB/);
  expect(
    await page.evaluate(() =>
      navigator.serviceWorker.getRegistrations().then(({ length }) => length),
    ),
  ).toBe(0);
  expect(server.served.filter((path) => path.endsWith('/'))).toEqual(['/ar/']);
});

test('the app can be installed', async () => {
  const page = await open('en/');
  const address = await page.locator('link[rel="manifest"]').evaluate((link) => link.href);
  const manifest = await (await fetch(address)).json();
  expect(manifest).toMatchObject({ name: 'Mizan', display: 'standalone', start_url: '/en/' });
  for (const { src } of manifest.icons)
    expect((await fetch(new URL(src, address))).headers.get('content-type')).toBe('image/png');
  expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(['192x192', '512x512']);
});

test('once saved, pages never opened work with the server gone', async () => {
  const server = await ownServer('dist');
  const page = await open('ar/', { at: server.site });
  await saveOffline(page);
  server.stop();

  const wanted = routes
    .filter((route) => route.startsWith('ar/'))
    .map((route) => `/${route}?any=query`);
  const failed = await page.evaluate(async (paths) => {
    const answers = await Promise.all(paths.map((path) => fetch(path)));
    return paths.filter((_, index) => !answers[index].ok);
  }, wanted);
  expect(failed).toEqual([]);

  await page.goto(`${server.site}/ar/tools/snow/?altitude=800&slope=35`);
  await wake(page);
  expect(await valueOf(page, 'load')).toBeCloseTo(0.8, 10);
  expect(await page.locator('[data-step="snow-slope-factor"]').textContent()).toContain('75 - 35');

  await page.goto(`${server.site}/en/actions/wind`);
  expect(page.url()).toBe(`${server.site}/ar/actions/wind/`);
  await wake(page);
  await field(page, 'height').fill('30');
  await settle(page);
  expect(await page.locator('[data-chart] svg').count()).toBe(1);

  await page.goto(`${server.site}/ar/search/?q=سرعة الرياح حلب`);
  expect(await page.locator('a[data-result]').first().innerText()).toContain('40');
  await page.goto(`${server.site}/ar/practice/?problem=wind-pressure&seed=3`);
  await page.locator('[data-problem] input').first().waitFor();
  await page.goto(`${server.site}/ar/practice/?questions=actions/wind`);
  await page.locator('[data-question]').first().waitFor();

  await page.goto(`${server.site}/`);
  await page.waitForURL(`${server.site}/ar/`);
  await expect.poll(() => savingState(page)).toBe('saved');
});

test('saving resumes after a dropped connection and a closed page, and can be undone', async () => {
  const server = await ownServer('dist');
  const page = await open('en/', { at: server.site, tolerate: /ERR_|Failed to fetch/ });
  server.served.length = 0;
  server.allowance = 30;
  await page.locator('[data-save-offline]').click();
  await expect.poll(() => savingState(page)).toBe('paused');
  expect(await page.locator('.offline progress').evaluate((bar) => bar.value)).toBeGreaterThan(0);
  const arrived = server.served.filter((path) => /^\/en\/.+\/$/.test(path));

  await page.goto('about:blank');
  server.allowance = Infinity;
  await page.goto(`${server.site}/en/`);
  await expect.poll(() => savingState(page)).toBe('paused');
  server.served.length = 0;
  await saveOffline(page);
  expect(arrived.length).toBeGreaterThan(10);
  expect(server.served.filter((path) => arrived.includes(path))).toEqual([]);

  await page.locator('[data-remove-offline]').click();
  await expect.poll(() => savingState(page)).toBe('idle');
  const held = () =>
    caches.keys().then(async ([name]) => (await (await caches.open(name)).keys()).length);
  expect(await page.evaluate(held)).toBe(0);
});
