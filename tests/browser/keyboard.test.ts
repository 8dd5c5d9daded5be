import { drawProblem } from '#core/problems/api.ts';
import { expect, test } from 'vitest';
import { field, open } from './support/browser.ts';

const focusIs = (page, selector) =>
  expect.poll(() => page.evaluate((s) => document.activeElement.matches(s), selector)).toBe(true);

async function tabTo(page, selector) {
  for (let presses = 0; presses < 200; presses++) {
    await page.keyboard.press('Tab');
    if (await page.evaluate((s) => document.activeElement.matches(s), selector)) return;
  }
  throw new Error(`Tab never reaches ${selector}`);
}

async function use(page, selector) {
  await tabTo(page, selector);
  await page.keyboard.press('Enter');
}

/** Whether something else is drawn over the middle of the focused control. */
const isCovered = (page) =>
  page.evaluate(() => {
    const [{ x, y, width, height }] = document.activeElement.getClientRects();
    return !document.activeElement.contains(
      document.elementFromPoint(x + width / 2, y + height / 2),
    );
  });

test('a part that ends hands focus to its solution', async () => {
  const page = await open('ar/practice/?problem=wind-pressure&seed=3');
  await tabTo(page, '[name="designSpeed"]');
  await page.keyboard.type(String(drawProblem('wind-pressure', 3).parts[0].answer));
  await use(page, '.part .primary');
  await focusIs(page, '[data-part="designSpeed"] summary');
  await use(page, '[data-help]');
  await use(page, '.part .link');
  await focusIs(page, '[data-part="dynamicPressure"] summary');
});

test('arrows pass over options without answering, and missed questions come again', async () => {
  const page = await open('ar/practice/?questions=wrong-line-wind,tap-end-span');
  await tabTo(page, '.answer input');
  await page.keyboard.press('ArrowDown');
  expect(await page.locator('.answer :checked').count()).toBe(0);
  await page.keyboard.press('Space');
  await use(page, '[data-next]');
  await use(page, '[data-next]');
  expect(await page.locator('[data-finished]').innerText()).toMatch(/1.*2/);
  await use(page, '[data-repeat]');
  await page.locator('[data-question="tap-end-span"]').waitFor();
  await focusIs(page, '[data-view]');
});

test('a lesson’s check question is answered by Space alone', async () => {
  const page = await open('ar/actions/wind/', { asleep: true });
  await page.locator('.checks input').first().focus();
  await page.keyboard.press('ArrowLeft');
  await focusIs(page, '.answer:nth-of-type(2) input');
  expect(await page.locator('.checks :checked').count()).toBe(0);
  await page.keyboard.press('Space');
  expect(await page.locator('.checks .why:visible').count()).toBe(1);
});

test('an exam is sat, with its formula sheet, and handed in', async () => {
  const page = await open('en/exam/?paper=wind-pressure.3&minutes=15');
  await use(page, '[data-start]');
  await focusIs(page, '[data-view]');
  await use(page, '[data-sheet]');
  await focusIs(page, 'dialog select');
  await page.keyboard.type('Wind');
  const { y } = await page.locator('dialog h3', { hasText: 'Wind loads' }).boundingBox();
  expect(y).toBeGreaterThan(100);
  expect(y).toBeLessThan(200);
  await page.keyboard.press('Escape');

  await tabTo(page, '[name="designSpeed"]');
  await page.keyboard.type(`${drawProblem('wind-pressure', 3).parts[0].answer}\n`);
  await focusIs(page, '[name="dynamicPressure"]');
  expect(await field(page, 'dynamicPressure').inputValue()).toBe('');
  await use(page, '[data-hand-in]');
  await use(page, '[data-confirm]');
  await focusIs(page, '[data-view]');
  expect(await page.locator('.marked small').innerText()).toBe('3 of 8');
  expect(await page.getByText('You left this part blank.').count()).toBe(3);
});

test.each([
  ['ar/safety/limit-states/', '.term > button'],
  ['ar/reference/tables/', '.table-entry .buttons > *:not(span)'],
])('nothing covers the focused control in %s', async (route, selector) => {
  const page = await open(route, { asleep: true });
  const controls = (await page.locator(selector).all()).slice(0, 6);
  expect(controls.length).toBeGreaterThan(2);
  await page.keyboard.press('Tab');
  for (const control of controls) {
    // Just inside each edge of the screen, where the browser sees no need to scroll.
    for (const top of [80, 660]) {
      await control.evaluate((element, y) => {
        document.activeElement.blur();
        scrollBy(0, element.getBoundingClientRect().top - y);
        element.focus();
      }, top);
      expect(await isCovered(page)).toBe(false);
    }
  }
});
