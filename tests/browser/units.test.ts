import { expect, test } from 'vitest';
import { field, open, output, site, valueOf, wake } from './support/browser.ts';

const toKgf = (page) => page.getByRole('button', { name: 'kgf', exact: true }).click();

test('the switch converts fields and results, and leaves data and address in kN', async () => {
  const page = await open('en/tools/dynamic-factor/');
  await toKgf(page);
  expect(await output(page, 'load').innerText()).toBe('13.5\u00a0t');
  expect(await field(page, 'dead').inputValue()).toBe('7.5');
  await field(page, 'dead').fill('15');
  await field(page, 'live').fill('20');
  expect(await valueOf(page, 'load')).toBeCloseTo(270, 10);
  await expect.poll(() => page.url()).toContain('dead=150&live=200');
});

test('the choice holds on other pages, in tables and in widgets', async () => {
  const page = await open('ar/');
  await toKgf(page);
  await page.goto(`${site}/ar/actions/wind/`);
  await wake(page);
  expect(
    await page.locator('[data-table="wind-zones"] [data-row="first"] td').nth(2).innerText(),
  ).toBe('148');
  expect(await output(page, 'topPressure').innerText()).toContain('kgf/m²');
});

test('the switch works with storage blocked', async () => {
  const block = () =>
    Object.defineProperty(window, 'localStorage', {
      get: () => {
        throw new Error('blocked');
      },
    });
  const page = await open('en/tools/dynamic-factor/', {
    before: (blank) => blank.addInitScript(block),
  });
  await toKgf(page);
  expect(await output(page, 'load').innerText()).toBe('13.5\u00a0t');
});
