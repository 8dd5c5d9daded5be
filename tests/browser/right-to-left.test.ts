import { expect, test } from 'vitest';
import { DESKTOP, field, open, settle } from './support/browser.ts';

/** Where the first occurrence of each piece of text is drawn, inside an element. */
function placesOf(locator, pieces) {
  return locator.evaluate((element, wanted) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    return wanted.map((piece) => {
      const node = nodes.find(({ data }) => data.includes(piece));
      const range = new Range();
      range.setStart(node, node.data.indexOf(piece));
      range.setEnd(node, node.data.indexOf(piece) + piece.length);
      return range.getBoundingClientRect().x;
    });
  }, pieces);
}

async function expectLeftToRight(locator, pieces) {
  const places = await placesOf(locator, pieces);
  expect(places, pieces.join(' ')).toEqual([...new Set(places)].sort((a, b) => a - b));
}

test('a formula runs left to right, with its subscript on the right', async () => {
  const page = await open('ar/actions/wind/');
  await expectLeftToRight(page.locator('[data-formula="wind-height-factor"] .katex-html').first(), [
    'K',
    'h',
    '=',
    '2.5',
    '1',
    '−',
    '42',
  ]);
  await expectLeftToRight(page.locator('p .katex-html', { hasText: 'H/D' }).first(), [
    'H',
    'D',
    '≤',
    '4',
  ]);
});

test('a formula redrawn in the browser does too', async () => {
  const page = await open('ar/tools/wind/', { viewport: DESKTOP });
  await field(page, 'height').fill('37');
  await settle(page);
  await expectLeftToRight(page.locator('[data-step="wind-height-factor"] .katex-html').nth(1), [
    '2.5',
    '1',
    '−',
    '37',
    '60',
  ]);
});

test('dimensions, quantities, signs and clause numbers keep their order in Arabic prose', async () => {
  const page = await open('ar/actions/wind/', { viewport: DESKTOP });
  await expectLeftToRight(page.locator('#reading-wind-facade-dimension bdi', { hasText: '×' }), [
    '12',
    '×',
    '24',
    'm',
  ]);
  await expectLeftToRight(page.locator('main p bdi', { hasText: '8.5' }), ['8.5', 'm/s']);
  await expectLeftToRight(page.locator('.kicker .citation'), ['§', '6', '1', '5']);
  await expectLeftToRight(page.locator('output[name="baseShear"]'), ['361', 'kN']);
});

test('a chart’s ticks run left to right and stay clear of its axes', async () => {
  const page = await open('ar/tools/snow/');
  const chart = page.locator('[data-chart]');
  await expectLeftToRight(chart.locator('[aria-label="x-axis tick label"]'), [
    '500',
    '1000',
    '2500',
  ]);
  const labels = await chart.locator('[aria-label="y-axis tick label"]').boundingBox();
  const grid = await chart.locator('[aria-label="y-grid"]').boundingBox();
  expect(labels.x + labels.width).toBeLessThan(grid.x);
});

test('a drawing’s label reads symbol, value, unit', async () => {
  const page = await open('ar/tools/wind/');
  await expectLeftToRight(page.locator('.drawing text', { hasText: 'kN/m²' }), [
    'W',
    'e',
    '=',
    'kN',
  ]);
});

test('headline results stand under the same parts of the drawing in both languages', async () => {
  const order = async (lang) => {
    const page = await open(`${lang}/tools/cracked-sway/`);
    return page
      .locator('.headline output')
      .evaluateAll((outputs) =>
        outputs
          .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
          .map(({ name }) => name),
      );
  };
  const english = await order('en');
  expect(english.length).toBeGreaterThan(1);
  expect(await order('ar')).toEqual(english);
});
