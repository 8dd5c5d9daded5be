import { drawProblem } from '#core/problems/api.ts';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open, wake } from './support/browser.ts';
import { answer } from './support/practice.ts';

test('progress: work is exported, and merged into another phone', async () => {
  const one = await open('ar/actions/wind/', { asleep: true });
  await one.locator('.checks .right label').first().click();
  await expect
    .poll(() => one.evaluate(() => localStorage.getItem('mizan.progress')))
    .toContain('"heading"');
  await one.goto(one.url().replace('actions/wind', 'progress'));
  await wake(one);
  const [download] = await Promise.all([
    one.waitForEvent('download'),
    one.locator('[data-export]').click(),
  ]);
  const text = readFileSync(await download.path(), 'utf8');

  const two = await open('en/practice/?problem=slab-weight&seed=1');
  await answer(two, 'slabWeight', drawProblem('slab-weight', 1).parts[0].answer);
  await two.goto(two.url().replace(/practice.*/, 'progress/'));
  await wake(two);
  const take = async (buffer) => {
    await two
      .locator('[type="file"]')
      .setInputFiles({ name: 'saved.json', mimeType: 'application/json', buffer });
  };
  await take(Buffer.alloc(10_000_001));
  await two.locator('[data-import="tooLarge"]').waitFor();
  await take(Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await two.locator('[data-import="done"]').waitFor();
  for (const lesson of ['actions/wind', 'actions/dead-loads']) {
    await expect
      .poll(async () =>
        Number(await two.locator(`[data-mastery="${lesson}"]`).getAttribute('data-value')),
      )
      .toBeGreaterThan(0);
  }
  expect(await two.locator('[data-left-off]').getAttribute('href')).toMatch(
    /^\/en\/actions\/wind\/#./,
  );
});

test('progress: the home page leads back to the lesson last read', async () => {
  const page = await open('en/');
  const start = page.locator('[data-resume]');
  expect(await start.getAttribute('href')).toBe('/en/actions/overview/');
  await page.locator('[data-slug="actions/snow"]').click();
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem('mizan.progress')))
    .toContain('actions/snow');
  await page.locator('.brand').click();
  await expect.poll(() => start.innerText()).toBe('Carry on reading: Snow loads');
  expect(await start.getAttribute('href')).toBe('/en/actions/snow/');
});
