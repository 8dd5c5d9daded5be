import { expect, test } from 'vitest';
import { field, open, output, settle } from './support/browser.ts';

const shown = (page, name) => output(page, name).getAttribute('data-value');

test('safety/: the resultant is dragged into uplift, and refused with a reason beyond the base', async () => {
  const page = await open('en/tools/footing/');
  const grip = page.locator('[data-widget] .handle');
  await grip.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await grip.boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + 55, y + height / 2, { steps: 3 });
  await settle(page);
  expect(await shown(page, 'minStress')).toBe('0');
  expect(Number(await shown(page, 'contactLength'))).toBeLessThan(3);

  await page.mouse.move(x + width / 2 + 150, y + height / 2, { steps: 3 });
  await page.mouse.up();
  await settle(page);
  expect(await field(page, 'moment').getAttribute('aria-invalid')).toBe('true');
  expect(await page.locator('[data-widget]').innerText()).toContain('the footing overturns');
});

test('safety/: an own combination governs, but may not join wind to earthquake', async () => {
  const page = await open('en/tools/combinations/?dead=100&wind=400');
  await page.getByRole('button', { name: 'Add a combination' }).click();
  await field(page, 'own.0.wind').fill('-1');
  await settle(page);
  expect(await shown(page, 'min')).toBe('-300');

  await field(page, 'own.0.seismic').fill('1');
  await settle(page);
  expect(await page.locator('[data-widget]').innerText()).toContain('never in one combination');
});

test('safety/: the test chooser explains a wrong tap and a right one', async () => {
  const page = await open('en/safety/existing-buildings/');
  const chooser = page.locator('[data-test-chooser]');
  await chooser.scrollIntoViewIfNeeded();
  await page.locator('astro-island:not([ssr]) [data-test-chooser]').waitFor();
  await chooser.getByRole('button', { name: 'Cores' }).click();
  expect(await chooser.getByRole('status').innerText()).toContain('Not that one');
  await chooser.getByRole('button', { name: 'Ultrasonic pulse' }).press('Enter');
  expect(await chooser.getByRole('status').innerText()).toContain('Right');
});

test('safety/: the strength axis of an existing building follows the unit switch', async () => {
  const page = await open('en/tools/existing-building/');
  const labels = page.locator('.stage svg text').filter({ visible: true });
  const texts = async () => (await labels.allTextContents()).map((text) => text.trim());
  expect(await texts()).toEqual(expect.arrayContaining(['15', '16.5', '18']));

  await page.getByRole('button', { name: 'kgf', exact: true }).click();
  expect(await texts()).toEqual(expect.arrayContaining(['150', '165', '180']));
  expect(await texts()).not.toContain('16.5');
});

test('safety/: a column of four times the area is drawn twice as wide', async () => {
  const widthAt = async (area) => {
    const page = await open(`en/tools/strength-factor/?area=${area}`);
    await settle(page);
    return Number(await page.locator('.stage rect.concrete').getAttribute('width'));
  };
  expect((await widthAt(360_000)) / (await widthAt(90_000))).toBeCloseTo(2, 10);
});
