import { allReadings } from '#src/course/reference/all-readings.ts';
import { allTerms } from '#src/course/reference/all-terms.ts';
import { formulas, formulasIn, tables } from '#src/course/rules.ts';
import { parseHTML } from 'linkedom';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { open, site } from './support/browser.ts';

async function built(route) {
  return parseHTML(await (await fetch(`${site}/${route}`)).text()).document;
}

test.each(['ar', 'en'])(
  'the %s reference has every table, row, formula, term and reading',
  async (lang) => {
    const inCells = tables.flatMap(formulasIn);
    const wanted = {
      tables: tables.flatMap(({ id, rows }) => [
        `table-${id}`,
        ...rows.map((row) => `table-${id}--${row.id}`),
      ]),
      formulas: formulas.filter((rule) => !inCells.includes(rule)).map(({ id }) => `formula-${id}`),
      glossary: allTerms.map(({ id }) => `term-${id}`),
      corrections: allReadings.map(({ id }) => `reading-${id}`),
    };
    for (const [name, anchors] of Object.entries(wanted)) {
      const page = await built(`${lang}/reference/${name}/`);
      const ids = [...page.querySelectorAll('main [id]')].map(({ id }) => id);
      expect(anchors.filter((anchor) => !ids.includes(anchor))).toEqual([]);
      expect(ids.filter((id, at) => ids.indexOf(id) !== at)).toEqual([]);
      if (name !== 'formulas') continue;
      expect(tables.filter(({ id }) => !page.querySelector(`[data-table="${id}"]`))).toEqual([]);
    }
  },
);

test('the reference’s filter keeps the rows that match, and says when none does', async () => {
  const page = await open('ar/reference/tables/');
  const rows = () =>
    page.locator('[data-row]:visible').evaluateAll((all) => all.map((row) => row.dataset.row));
  const filter = page.locator('[data-filter]');
  await filter.fill('البلكونات');
  expect(await rows()).toEqual(['balcony-private', 'balcony-public']);
  expect(await page.locator('tr.group:visible').allInnerTexts()).toEqual(['الشرفات']);
  await filter.fill('جدول ٧-٦');
  expect(await rows()).toEqual(['exposed', 'normal', 'sheltered']);
  await filter.fill('frac');
  expect(await rows()).toEqual([]);
  expect(await page.locator('[data-none] a').getAttribute('href')).toMatch(/ar\/search\/\?q=frac$/);

  await page.evaluate(() => (location.hash = 'table-wind-stations--aleppo'));
  await expect.poll(rows).toContain('aleppo');
});

test('the reference’s formula table takes a value and lights its row, in either units', async () => {
  const page = await open('en/reference/tables/');
  const table = page.locator('#table-snow-loads');
  const lit = table.locator('[aria-current]');
  const result = () => table.locator('.probe-result:visible b').innerText();
  await table.locator('input').fill('١٢٠٠');
  expect(await lit.getAttribute('data-row')).toBe('upland');
  expect(await result()).toBe('2\u00a0kN/m²');
  await page.locator('[data-set-units="kgf"]').click();
  expect(await result()).toBe('200\u00a0kgf/m²');

  await table.locator('input').fill('2600');
  expect(await lit.count()).toBe(0);
  expect(await table.locator('.fault').innerText()).toMatch(/^Altitude.*between 0.m and 2500.m/);
});

test('the reference’s tables can be downloaded and copied', async () => {
  const page = await open('ar/reference/tables/', {
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const table = page.locator('#table-unit-weights');
  await page.locator('[data-set-units="kgf"]').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    table.locator('[data-download]').click(),
  ]);
  const file = readFileSync(await download.path());
  expect([...file.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf]);
  expect(String(file)).toContain('\r\nفولاذ,7850,7850,');

  await table.locator('[data-copy]').click();
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toContain('فولاذ\t7850');
});

test.each(['ar', 'en'])(
  'the formula sheet in %s prints the chosen parts, each formula inside its column',
  async (lang) => {
    const page = await open(`${lang}/reference/formulas/`, {
      viewport: { width: 726, height: 1000 },
    });
    await page.locator('.print-sheet summary').click();
    await page.locator('[data-print-part="actions"]').uncheck();
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('[data-part="actions"]').isVisible()).toBe(false);
    expect(await page.locator('[data-part="concrete"]').isVisible()).toBe(true);
    expect(await page.locator('.plain:visible, .rule-links:visible').count()).toBe(0);

    await page.emulateMedia({ media: 'screen' });
    await page.locator('[data-print-part="actions"]').check();
    await page.locator('[data-print-tables]').check();
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('[data-table="occupancies"]').isVisible()).toBe(true);
    const tooWide = await page.locator('.sheet-formula, .sheet-table').evaluateAll((all) =>
      all.flatMap((entry) => {
        const frame = entry.getBoundingClientRect();
        const spills = [...entry.querySelectorAll('.katex-html > *, table')]
          .map((piece) => piece.getBoundingClientRect())
          .some(
            ({ left, right, width }) => width && (left < frame.left - 2 || right > frame.right + 2),
          );
        return spills ? entry.id || entry.querySelector('table').dataset.table : [];
      }),
    );
    expect(tooWide).toEqual([]);
  },
);

test('a lesson’s term shows its definition on focus, and a tap leads on to the reference', async () => {
  const page = await open('ar/actions/wind/', { asleep: true });
  const [button, note] = [page.locator('[popovertarget="term-gust"]'), page.locator('#term-gust')];
  await button.focus();
  expect(await note.isVisible()).toBe(true);
  await button.click();
  await note.locator('a').click();
  await page.waitForURL(/reference\/glossary\/#term-gust$/);
});

test('the other language opens at the same entry', async () => {
  const page = await open('en/reference/glossary/#term-creep');
  await page.locator('[data-other-language]').click();
  await page.waitForURL('**/ar/reference/glossary/#term-creep');
  expect(await page.locator(':target dt').innerText()).toContain('الزحف');
});
