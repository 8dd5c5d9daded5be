import { expect, test } from 'vitest';
import { field, open, settle, valueOf } from './support/browser.ts';

test('dragging along the wall’s curve yields its bars one after another', async () => {
  const page = await open('en/tools/wall-bending/?curvature=0.0005');
  const yielded = async () =>
    (await page.locator('.figure g.tone-live > path.stroke').first().getAttribute('d')).split('M')
      .length - 1;
  expect(await yielded()).toBe(0);
  const grip = await page.locator('.figure [role="slider"]').boundingBox();
  await page.mouse.move(grip.x + 20, grip.y + 20);
  await page.mouse.down();
  await page.mouse.move(grip.x + 55, grip.y + 20, { steps: 3 });
  await page.mouse.up();
  expect(await valueOf(page, 'reached')).toBeGreaterThan(0.003);
  expect(await yielded()).toBeGreaterThan(5);
});

test('a pinned wall curve stays while the load changes, until it is removed', async () => {
  const page = await open('en/tools/wall-ductility/');
  const before = await valueOf(page, 'ductility');
  await page.getByRole('button', { name: 'Pin this curve' }).click();
  await field(page, 'axial').fill('4000');
  await settle(page);
  expect(await valueOf(page, 'ductility')).toBeLessThan(before / 2);
  expect(await page.locator('[data-pinned]').count()).toBe(1);
  expect(await page.locator('.pin').innerText()).toMatch(/1000\skN/);
  await page.getByRole('button', { name: 'Remove curve 1' }).click();
  expect(await page.locator('[data-pinned]').count()).toBe(0);
});

test('a load that the wall cannot carry is named, and stays as typed', async () => {
  const page = await open('ar/tools/wall-ductility/');
  await field(page, 'axial').fill('٩٠٠٠٠');
  expect(await page.locator('.field .fault:visible').innerText()).toContain('لا يحمل المقطع');
  expect(await field(page, 'axial').inputValue()).toBe('٩٠٠٠٠');
});

test('the wall’s decision chart lights the path taken', async () => {
  const page = await open('en/tools/wall-reinforcement/');
  for (const [axial, leaf] of [
    ['1000', 'bending'],
    ['3000', 'uniform'],
    ['6000', 'compression'],
  ]) {
    await field(page, 'axial').fill(axial);
    expect(await page.locator('[data-leaf][aria-current]').getAttribute('data-leaf')).toBe(leaf);
  }
});

test('a wall of a study opens in the laboratory with the same ductility', async () => {
  const page = await open('en/tools/wall-study/?study=length');
  const last = await valueOf(page, 'lastDuctility');
  await page.locator('.tappable').last().click();
  await page.getByRole('link', { name: 'Open this wall' }).click();
  await page.waitForURL(/wall-ductility/);
  await expect.poll(() => valueOf(page, 'ductility')).toBeCloseTo(last, 6);
});
