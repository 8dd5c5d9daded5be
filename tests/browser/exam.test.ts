import { drawProblem } from '#core/problems/api.ts';
import { expect, test } from 'vitest';
import { field, open } from './support/browser.ts';
import { expectSound, verdict, wind } from './support/practice.ts';

test('exam: an interrupted exam keeps its answers and its time, and is marked by topic', async () => {
  const page = await open('ar/exam/', { before: (fresh) => fresh.clock.install() });
  for (const other of ['concrete', 'safety', 'beams', 'walls'])
    await page.locator(`[name="parts"][value="${other}"]`).uncheck();
  await page.locator('[name="minutes"][value="30"]').check();
  await page.locator('[data-start]').click();
  const first = page.locator('[data-problem]').first();
  const problem = drawProblem(
    await first.getAttribute('data-problem'),
    Number(await first.getAttribute('data-seed')),
  );
  const [{ id, answer: right, marks, lesson }] = problem.parts;
  await first.locator(`[name="${id}"]`).fill(String(right));
  await page.clock.fastForward('10:00');
  await page.locator('[data-sheet]').click();
  expect(
    await page
      .locator('dialog section[data-part]')
      .evaluateAll((all) => all.map(({ dataset }) => dataset.part)),
  ).toEqual(['actions']);
  await page.keyboard.press('Escape');
  await expectSound(page);

  // The battery dies, and she comes back three hours later by the menu.
  const address = page.url().replace(/\?.*/, '');
  await page.goto('about:blank');
  await page.clock.fastForward('03:00:00');
  await page.goto(address);
  expect(await first.locator(`[name="${id}"]`).inputValue()).toBe(String(right));
  const left = Number(await page.locator('[role="timer"]').getAttribute('data-left'));
  expect(left).toBeGreaterThan(15 * 60);
  expect(left).toBeLessThanOrEqual(20 * 60);

  await page.locator('[data-hand-in]').click();
  await page.locator('[data-confirm]').click();
  expect(await page.locator('[data-marks]').getAttribute('data-marks')).toBe(String(marks));
  expect(await page.locator(`[data-topic="${lesson}"] > span`).first().innerText()).toMatch(
    new RegExp(`^${marks} `),
  );
  await expectSound(page);
});

test('exam: a shared paper is handed in when its time runs out', async () => {
  const page = await open('en/exam/?paper=wind-pressure.3&minutes=5', {
    before: (fresh) => fresh.clock.install(),
  });
  await page.locator('[data-start]').click();
  await field(page, 'designSpeed').fill(String(wind.parts[0].answer));
  await page.clock.fastForward('05:01');
  expect(await verdict(page, 'designSpeed')).toBe('correct');
  expect(await page.locator('.warning:visible').innerText()).toContain('Time ran out');
});

test('exam: a hundred different papers come with their keys, and more are refused', async () => {
  const page = await open('en/exam/?paper=two-span-beam.1&minutes=15');
  await field(page, 'copies').fill('101');
  expect(await page.locator('.fault').innerText()).toContain('100');
  await field(page, 'copies').fill('١٠٠');
  await field(page, 'copies').press('Enter');
  await page.locator('[data-print]:enabled').waitFor();
  expect(await page.locator('[data-paper]').count()).toBe(100);
  expect(new Set(await page.locator('[data-key] td').allTextContents()).size).toBe(100);
});
