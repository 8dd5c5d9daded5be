import { beamEnvelope } from '#core/index.ts';
import { expect, test } from 'vitest';
import { field, open, settle, valueOf } from './support/browser.ts';
import { layoutFaults } from './support/layout.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const workbench = (inputs = {}) => {
  const pairs = Object.entries(inputs).map(([name, value]) => [name, JSON.stringify(value)]);
  return open(`en/tools/continuous-beam/?${new URLSearchParams(pairs)}`);
};

test('beams: tapping a span finds the pattern that governs a support', async () => {
  const page = await workbench();
  const { supportMin } = beamEnvelope({ spans: [5, 6, 4], dead: [28, 28, 28], live: [17, 17, 17] });
  await page.getByRole('radio', { name: 'Envelope' }).check();
  expect(await page.locator('[data-governs]').getAttribute('data-governs')).toBe('false');
  await button(page, 'Live load on span CD').click();
  expect(await page.locator('[data-governs]').getAttribute('data-governs')).toBe('true');
  expect(await valueOf(page, 'hogging')).toBeCloseTo(supportMin[1], 9);

  await page.getByRole('button', { name: /Load the pattern for Span BC/ }).click();
  const pressed = page.locator('.tappable[aria-pressed="true"]');
  expect(await pressed.getAttribute('aria-label')).toBe('Live load on span BC');
  expect(await page.getByRole('radio', { name: 'Influence line' }).isChecked()).toBe(true);
});

test('beams: a point load is added and dragged, and supports come and go under it', async () => {
  const page = await workbench({ spans: [{ length: 10, dead: 0, live: 0 }] });
  await page.getByRole('button', { name: 'Add a point load' }).click();
  await field(page, 'points.0.dead').fill('100');
  expect(await valueOf(page, 'sagging')).toBeCloseTo(250, 9);

  const grip = page.getByRole('slider', { name: /point load 1/ });
  await grip.hover();
  const { x, y, width, height } = await grip.boundingBox();
  const metre = (await page.locator('.stage path.concrete').boundingBox()).width / 10;
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 3 * metre, y + height / 2);
  await page.mouse.up();
  expect(await field(page, 'points.0.at').inputValue()).toBe('2');
  expect(await valueOf(page, 'shear')).toBeCloseTo(80, 9);

  await button(page, 'Add a support in AB').click();
  expect(await valueOf(page, 'hogging')).toBeCloseTo((-100 * 2 * (25 - 4)) / (4 * 25), 9);
  await button(page, 'Remove support B').click();
  expect(await valueOf(page, 'sagging')).toBeCloseTo(160, 9);
});

test('beams: an unstable beam and a load off its span are named', async () => {
  const page = await workbench({ spans: [{ length: 4 }], points: [{ at: 2 }] });
  await page.locator('input[name="right"][value="free"]').check();
  expect(await page.getByRole('alert').textContent()).toContain('unstable');
  await page.locator('input[name="left"][value="fixed"]').check();
  await field(page, 'points.0.at').fill('5');
  expect(await page.getByRole('alert').textContent()).toContain('Point load 1 is off span 1');
});

test.each([
  ['thirty spans', { spans: Array(30).fill({}) }],
  ['no load', { spans: [{ dead: 0, live: 0 }] }],
  [
    'crowded loads',
    {
      spans: [{ length: 0.4, ei: 2.5 }, { dead: -12.345 }, { length: 7.25 }],
      points: [0, 0.1, 2.5, 5].map((at) => ({ span: 2, at, dead: 123.4, live: 56.7 })),
    },
  ],
])('beams: every diagram is legible with %s', async (_, inputs) => {
  const page = await workbench(inputs);
  await page.getByText('The working', { exact: true }).click();
  for (const name of ['Moment', 'Shear', 'Deflection', 'Envelope', 'Influence line']) {
    await page.getByRole('radio', { name, exact: true }).check();
    await settle(page);
    expect(await layoutFaults(page), name).toEqual([]);
  }
});

test('beams: the study’s switch changes the first nine tables', async () => {
  const page = await open('en/tools/two-span-study/?shortLoadRatio=0.5');
  const differing = (table) =>
    page.locator(`[data-paper-table="${table}"] .differs:visible`).count();
  expect(await page.locator('[data-matches]').getAttribute('data-matches')).toBe('300');
  expect(await differing(1)).toBe(0);
  await page.getByRole('radio', { name: 'Equal loads' }).first().check();
  await page.getByText('All fifteen tables').click();
  expect(await valueOf(page, 'supportRatioMean')).toBeCloseTo(0.99, 2);
  await expect.poll(() => differing(9)).toBeGreaterThan(0);
  expect(await differing(10)).toBe(0);
});
