import { examples } from '#core/building/examples.ts';
import { inputEntries } from '#src/storage/buildings.ts';
import { registry } from '#core/registry.ts';
import { toFragment } from '#src/storage/buildings-link.ts';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { field, open, settle, site, valueOf } from './support/browser.ts';

const FIXTURE = 'tests/fixtures/storage/buildings-v1.json';
const stored = (page) =>
  page.evaluate(() => JSON.parse(localStorage['mizan.buildings'] ?? '{"data":{}}').data);
const blocked = (page) =>
  page.locator('[data-status="blocked"]').evaluateAll((cards) => cards.map(({ id }) => id));

async function type(page, name, text) {
  await field(page, name).fill(text);
  await settle(page);
}

async function reload(page) {
  await page.reload();
  await page.locator('[data-saving]').waitFor();
  await settle(page);
}

test('a building follows Arabic digits, is saved as typed, and can be undone', async () => {
  const page = await open('ar/building/');
  expect(await stored(page)).toEqual({});
  const [weight, storey] = [
    await valueOf(page, 'totalWeight'),
    await valueOf(page, 'storeyWeight'),
  ];
  await type(page, 'storeys', '١٠');
  expect(await valueOf(page, 'totalWeight')).toBeCloseTo(weight + 3 * storey);
  expect(await page.locator('[data-changes] li').count()).toBeGreaterThan(5);
  expect(await page.locator('#column').getAttribute('data-status')).toBe('failed');
  await page.locator('[data-undo]').click();
  await settle(page);
  expect(await valueOf(page, 'totalWeight')).toBe(weight);
  await page.locator('[data-redo]').click();

  await type(page, 'allowable', '1,500');
  await reload(page);
  expect(await field(page, 'storeys').inputValue()).toBe('10');
  expect(await field(page, 'allowable').inputValue()).toBe('1,500');
  expect(await blocked(page)).toEqual(['footing']);
  await type(page, 'allowable', '300');
  expect(await blocked(page)).toEqual([]);

  await page.locator('.finding:has([name="snow"]) summary').click();
  await expect
    .poll(() => page.locator('.origin a').first().getAttribute('href'))
    .toBe('/ar/actions/snow/');
});

test('the plan and the elevation are controls', async () => {
  const page = await open('en/building/');
  const taps = page.locator('#describe .plan-taps');
  const { width, height } = await taps.boundingBox();
  await taps.click({ position: { x: width / 2, y: height - 10 } });
  await page.locator('[data-group="walls"]').click();
  expect(await field(page, 'walls.4.bays').inputValue()).toBe('3');
  await page.locator('[data-group="shape"]').click();
  const grip = await page.locator('#describe [role="slider"]').last().boundingBox();
  await page.mouse.move(grip.x + 20, grip.y + 20);
  await page.mouse.down();
  await page.mouse.move(grip.x + 20, grip.y - 9, { steps: 4 });
  await page.mouse.up();
  expect(await field(page, 'storeys').inputValue()).toBe('10');
});

test('a shared building brings its notes and cells as text, and never replaces the reader’s own', async () => {
  const note = '<b id="bold">$x^2$</b> {name} ملاحظة';
  const page = await open('en/building/');
  await type(page, 'name', '<i>{copy}</i> $');
  await page.locator('[data-after="loads"] [data-add-note]').click();
  await page.locator('textarea').fill(note);
  await page.locator('[data-after="loads"] [data-add-cell]').click();
  expect(page.requested.filter((url) => /\/Partition\./.test(url))).toEqual([]);
  await page.locator('[data-tool="partition"]').click();
  expect(await page.locator('[data-after="loads"] [data-add-cell]:focus').count()).toBe(1);
  await type(page, 'height', '4');
  await page.locator('[data-share]').click();
  const link = await field(page, 'link').inputValue();
  await type(page, 'storeys', '5');
  await expect
    .poll(async () => Object.values(await stored(page))[0]['input.storeys'].value)
    .toBe(5);
  const own = await stored(page);

  await page.goto(link);
  await page.locator('[data-saving="link"]').waitFor();
  expect(await field(page, 'storeys').inputValue()).toBe('7');
  expect(await page.locator('textarea').inputValue()).toBe(note);
  await expect.poll(() => field(page, 'height').inputValue()).toBe('4');
  expect(await stored(page)).toEqual(own);
  await type(page, 'storeys', '6');
  expect(await stored(page)).toMatchObject(own);
  expect(Object.keys(await stored(page))).toHaveLength(2);
  expect(page.url()).toBe(`${site}/en/building/`);

  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  expect(await page.locator('.own-note p').textContent()).toBe(note);
  expect(await page.locator('#bold, .cover i').count()).toBe(0);
  expect(await page.locator('#footing .step').count()).toBeGreaterThan(8);
  await page.evaluate(() => dispatchEvent(new Event('afterprint')));

  await page.goto(link.slice(0, -30));
  await page.locator('[data-link-fault="damaged"]').waitFor();
  expect(await field(page, 'storeys').inputValue()).toBe('6');
});

test('buildings are imported, edited in two tabs, exported, deleted and restored', async () => {
  const page = await open('en/building/');
  await page.locator('[data-manage] summary').click();
  await page.locator('input[type="file"]').setInputFiles(FIXTURE);
  await field(page, 'building').selectOption('school1');
  await expect.poll(() => page.locator('[data-cell] [name="slope"]').inputValue()).toBe('30');

  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.locator('[data-saving="saved"]').waitFor();
  await field(other, 'storeys').fill('4');
  await field(page, 'bayX').fill('4.2');
  await expect.poll(() => field(page, 'storeys').inputValue()).toBe('4');
  await expect.poll(() => field(other, 'bayX').inputValue()).toBe('4.2');
  await other.close();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('[data-export]').click(),
  ]);
  const { school1 } = JSON.parse(readFileSync(await download.path(), 'utf8')).data;
  expect([school1['input.storeys'].value, school1['input.bayX'].value]).toEqual([4, 4.2]);
  await page.locator('[data-delete]').click();
  expect(await field(page, 'storeys').inputValue()).toBe('7');
  await page.locator('[data-restore]').click();
  expect(await field(page, 'storeys').inputValue()).toBe('4');
});

test('every calculator opens as a cell, and a change in one can be undone', async () => {
  const page = await open('ar/building/');
  const cells = registry.map(({ id }, added) => [
    `cell.${added}`,
    { after: 'joints', tool: id, query: '', added },
  ]);
  await page.goto(
    `${site}/ar/building/${await toFragment({ ...inputEntries(examples.flats), ...Object.fromEntries(cells) })}`,
  );
  await expect
    .poll(() => page.locator('[data-cell] > [data-widget]').count())
    .toBe(registry.length);
  await settle(page);
  expect(await stored(page)).toEqual({});
  const altitude = page.locator('[data-cell="snow"] [name="altitude"]');
  await altitude.fill('800');
  await page.locator('[data-undo]').click();
  await expect.poll(() => altitude.inputValue()).toBe('1200');
});

test('the print button waits until the whole note is typeset', async () => {
  const page = await open('ar/building/');
  await page.evaluate(() => {
    window.print = () => {
      const count = (selector) => document.querySelectorAll(selector).length;
      window.printed = {
        covers: count('.cover'),
        workings: count('div.working'),
        unset: count('.notebook .tex:not(:has(.katex))'),
      };
    };
  });
  await field(page, 'storeys').fill('8');
  await page.locator('[data-print]').click();
  await expect
    .poll(() => page.evaluate(() => window.printed))
    .toEqual({ covers: 1, workings: 13, unset: 0 });
});

test('a building is still worked when the store is full, with a warning', async () => {
  const before = (page) =>
    page.addInitScript(() => {
      Storage.prototype.setItem = () => {
        throw new DOMException('', 'QuotaExceededError');
      };
    });
  const page = await open('en/building/', { before });
  await type(page, 'baysX', '6');
  await page.locator('[data-storage="full"]').waitFor();
  expect(await valueOf(page, 'planArea')).toBe(27 * 15);
});
