import { drawProblem } from '#core/problems/api.ts';
import AxeBuilder from '@axe-core/playwright';
import { expect } from 'vitest';
import { field, settle } from './browser.ts';
import { layoutFaults } from './layout.ts';

export const WIND = 'practice/?problem=wind-pressure&seed=3';
export const wind = drawProblem('wind-pressure', 3);
export const part = (page, id) => page.locator(`[data-part="${id}"]`);
export const verdict = (page, id) =>
  part(page, id).locator('[data-verdict]').getAttribute('data-verdict');

export async function answer(page, id, text) {
  await field(page, id).fill(String(text));
  await field(page, id).press('Enter');
}

export async function expectSound(page) {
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
