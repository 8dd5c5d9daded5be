import { expect, test } from 'vitest';
import { field, open, site } from './support/browser.ts';

test('the root leads to Arabic, and a wrong address to the 404 page', async () => {
  const page = await open('', { asleep: true, tolerate: /404/ });
  await page.waitForURL(`${site}/ar/`);
  expect(await page.locator('html').getAttribute('dir')).toBe('rtl');
  expect((await page.goto(`${site}/ar/nothing/`)).status()).toBe(404);
  expect(await page.getByRole('link').count()).toBe(2);
});

test('a worked example unfolds one step at a time', async () => {
  const page = await open('en/actions/wind/');
  const shown = page.locator('.example-step:visible');
  expect(await shown.count()).toBe(0);
  await page.getByRole('button', { name: 'Next step' }).press('Enter');
  expect(await shown.count()).toBe(1);
  await page.getByRole('button', { name: 'Show it all' }).click();
  expect(await shown.count()).toBe(await page.locator('.example-step').count());
});

test('a check question explains the chosen answer, with scripts off too', async () => {
  const page = await open('en/actions/wind/', { javaScriptEnabled: false });
  const question = page.locator('[data-question="wind-speed-squared"]');
  await question.getByLabel('20%').check();
  expect(await question.locator('.why:visible').innerText()).toMatch(/^Not this one/);
  await question.getByLabel('44%').check();
  expect(await question.locator('.why:visible').innerText()).toMatch(/^Right/);
});

test('a prediction is not answered until the student asks', async () => {
  const page = await open('en/actions/wind/');
  await page.getByLabel('It doubles').check();
  expect(await page.locator('.predict .why:visible').count()).toBe(0);
  await page.locator('.predict summary').click();
  expect(await page.locator('.predict .why:visible').count()).toBe(1);
});

test('a term gives its definition on a tap', async () => {
  const page = await open('ar/actions/wind/');
  await page.locator('[popovertarget="term-gust"]').click();
  expect(await page.locator('#term-gust').innerText()).toContain('خمسين');
});

test('a finger drags the roof without scrolling the page, and the table row lights up', async () => {
  const page = await open('ar/tools/wind/?height=9&width=8', { hasTouch: true });
  const lit = page.locator('[data-table="design-speeds"] [aria-current]');
  expect(await lit.getAttribute('data-row')).toBe('small');
  const { x, y, width, height } = await page.locator('.handle.along-y').boundingBox();
  const scrolled = await page.evaluate(() => scrollY);
  const touch = await page.context().newCDPSession(page);
  for (const [type, rise] of [
    ['touchStart', 0],
    ['touchMove', 30],
    ['touchMove', 60],
  ]) {
    await touch.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [{ x: x + width / 2, y: y + height / 2 - rise }],
    });
  }
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect
    .poll(async () => Number(await field(page, 'height').inputValue()))
    .toBeGreaterThan(25);
  expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  await expect.poll(() => lit.getAttribute('data-row')).toBe('large');
});

test('on a phone the drawing stays in sight above the control in use', async () => {
  const page = await open('ar/actions/wind/');
  await field(page, 'storeyHeight').focus();
  const drawing = await page.locator('[data-widget] .drawing').boundingBox();
  const control = await field(page, 'storeyHeight').boundingBox();
  expect(drawing.y).toBeGreaterThan(0);
  expect(control.y).toBeGreaterThan(drawing.y + drawing.height);
  expect(control.y + control.height).toBeLessThanOrEqual(page.viewportSize().height);
});

test('actions are sorted by keyboard', async () => {
  const page = await open('en/actions/overview/');
  const sorter = page.locator('[data-sorter]');
  await sorter.getByRole('button', { name: 'Indirect' }).press('Enter');
  expect(await sorter.innerText()).toContain('0 of 11');
  await sorter.getByRole('button', { name: 'Direct', exact: true }).press('Enter');
  await sorter.getByRole('button', { name: 'Next action' }).press('Enter');
  await sorter.getByRole('button', { name: 'Indirect' }).press('Enter');
  expect(await sorter.innerText()).toContain('2 of 11');
});
