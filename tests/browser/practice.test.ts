import { drawProblem, problems } from '#core/problems/api.ts';
import AxeBuilder from '@axe-core/playwright';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answersTo, inArabic } from '../support/problems.ts';
import { field, open, settle, wake } from './support/browser.ts';
import { layoutFaults, unfold } from './support/layout.ts';

const WIND = 'practice/?problem=wind-pressure&seed=3';
const wind = drawProblem('wind-pressure', 3);
const part = (page, id) => page.locator(`[data-part="${id}"]`);
const verdict = (page, id) => part(page, id).locator('[data-verdict]').getAttribute('data-verdict');

async function answer(page, id, text) {
  await field(page, id).fill(String(text));
  await field(page, id).press('Enter');
}

async function expectSound(page) {
  await settle(page);
  expect(await layoutFaults(page)).toEqual([]);
  await page.evaluate(() => scrollTo(0, 0));
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().exclude('.katex').analyze();
  expect(
    violations
      .filter(({ impact }) => /serious|critical/.test(impact))
      .map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
  ).toEqual([]);
}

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
