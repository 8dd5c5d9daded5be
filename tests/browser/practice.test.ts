import { problems } from '#core/problems/api.ts';
import { expect, test } from 'vitest';
import { answersTo, inArabic } from '../support/problems.ts';
import { field, open, settle, wake } from './support/browser.ts';
import { layoutFaults, unfold } from './support/layout.ts';
import { answer, expectSound, part, verdict, wind, WIND } from './support/practice.ts';

test('practice: a problem is read, marked, carried, hinted at and kept', async () => {
  const page = await open(`ar/${WIND}`);
  const gust = wind.parts[0].steps[0].reading.value;

  await answer(page, 'designSpeed', '1,333');
  expect(await verdict(page, 'designSpeed')).toBe('unreadable');
  await answer(page, 'designSpeed', gust);
  expect(
    await part(page, 'designSpeed')
      .locator('[data-diagnosis="gust-not-reduced"] small')
      .innerText(),
  ).toMatch(/: 1$/);
  await answer(page, 'dynamicPressure', `${((100 * gust ** 2) / 1630).toFixed(1)} kg/m2`);
  expect(await verdict(page, 'dynamicPressure')).toBe('carried');

  await part(page, 'heightFactor').locator('[data-help]').click();
  expect(await page.locator('[data-hint]').count()).toBe(1);
  await expectSound(page);
  await field(page, 'heightFactor').fill('١٫');
  await page.reload();
  await wake(page);
  expect(await field(page, 'heightFactor').inputValue()).toBe('١٫');
  expect(await page.locator('[data-hint]').count()).toBe(1);

  const right = answersTo(wind, (value) => inArabic(value.toPrecision(3)));
  for (const id of ['designSpeed', 'heightFactor']) await answer(page, id, right[id]);
  expect(await verdict(page, 'dynamicPressure')).toBe('carried');
  while (await page.locator('[data-help]').count()) await page.locator('[data-help]').click();
  expect(await part(page, 'topPressure').locator('.solution a').getAttribute('href')).toBe(
    '/ar/actions/wind/',
  );
  await page.locator('[data-finished]').waitFor();

  await page.locator('[data-another]').click();
  await expect.poll(() => field(page, 'designSpeed').inputValue()).toBe('');
  expect(page.url()).toMatch(/problem=wind-pressure&seed=\d+$/);
  await page.goBack();
  await page.locator('[data-finished]').waitFor();
});

test.each(['ar', 'en'])(
  'practice: every problem, with its tables and solution, fits a phone in %s',
  async (lang) => {
    const page = await open(`${lang}/practice/`);
    const faults = [];
    for (const { id } of problems) {
      await page.evaluate(
        (query) => {
          history.pushState(null, '', query);
          dispatchEvent(new PopStateEvent('popstate'));
        },
        `?problem=${id}&seed=${lang === 'ar' ? 1 : 2}`,
      );
      await page.locator(`[data-problem="${id}"]`).waitFor();
      await page.evaluate(async () => {
        for (
          let help;
          (help =
            document.querySelector('[data-help] + .link') ?? document.querySelector('[data-help]'));
        ) {
          help.click();
          await Promise.resolve();
        }
      });
      await unfold(page);
      await settle(page);
      faults.push(...(await layoutFaults(page)).map((fault) => `${id}: ${fault}`));
    }
    expect(faults).toEqual([]);
  },
  600_000,
);

test('practice: a faulty link is explained over the list', async () => {
  const page = await open('en/practice/?problem=wind-pressure&seed=<b>');
  expect(await page.locator('[role="alert"]').innerText()).toContain('whole number');
  expect(await page.locator('.choices a').count()).toBeGreaterThan(problems.length);
});

test('practice: spans are tapped and a wrong line is found', async () => {
  const page = await open('ar/practice/?questions=wrong-line-wind,tap-end-span');
  await page.locator('.answer label').nth(1).click();
  expect(await page.locator('.right .why').isVisible()).toBe(true);
  await page.locator('[data-next]').click();
  const check = async (span) => {
    await page.locator('.tappable').nth(span).click();
    await page.locator('.question .primary').click();
    return page.locator('[data-verdict]').getAttribute('data-verdict');
  };
  expect([await check(0), await check(2)]).toEqual(['wrong', 'correct']);
  await expectSound(page);
});

test('practice: two tabs keep each other’s work', async () => {
  const one = await open(`en/${WIND}`);
  const two = await one.context().newPage();
  await two.goto(one.url());
  await field(two, 'heightFactor').fill('2');
  await field(one, 'designSpeed').fill('1');
  await expect.poll(() => field(two, 'designSpeed').inputValue()).toBe('1');
  await one.reload();
  expect(await field(one, 'heightFactor').inputValue()).toBe('2');
});

test.each([
  [
    'full',
    () =>
      (Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      }),
  ],
  [
    'blocked',
    () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      }),
  ],
  ['damaged', () => localStorage.setItem('mizan.progress', '{"format":"miz')],
])('practice: goes on, with a warning, when the store is %s', async (trouble, cause) => {
  const page = await open(`en/${WIND}`, { before: (fresh) => fresh.addInitScript(cause) });
  await answer(page, 'designSpeed', wind.parts[0].answer);
  expect(await verdict(page, 'designSpeed')).toBe('correct');
  expect(await page.locator(`[data-storage="${trouble}"]`).isVisible()).toBe(true);
});
