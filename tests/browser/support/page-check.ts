import AxeBuilder from '@axe-core/playwright';
import { expect } from 'vitest';
import { open, settle } from './browser.ts';
import { layoutFaults, unfold } from './layout.ts';

/** The page is clean, fits a phone and is accessible, with every fold open. */
export async function checkPage(route, colorScheme) {
  const page = await open(route, { colorScheme });
  await unfold(page);
  await settle(page);
  expect.soft(await layoutFaults(page)).toEqual([]);

  await page.evaluate(() => scrollTo(0, 0));
  // A formula's visible half is thousands of spans, hidden from assistive technology.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .exclude('.katex')
    .options({ resultTypes: ['violations'] })
    .analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`)).toEqual([]);
}
