import { toQuery } from '#components/kit/query.ts';
import { calculate } from '#core/index.ts';
import { registry } from '#core/registry.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInputs } from '../support/arbitrary.ts';
import { refusedField } from '../support/refusal.ts';
import { open, output, settle } from './support/browser.ts';
import { layoutFaults } from './support/layout.ts';

describe.each(registry.map((calculator) => [calculator.id, calculator]))(
  'tools/%s/',
  (id, calculator) => {
    test('takes its inputs from the address and shows what the library gives', async () => {
      const inputs =
        fc
          .sample(anyInputs(calculator.inputs), { seed: 7, numRuns: 50 })
          .find((some) => !refusedField(id, some)) ?? {};
      const page = await open(`en/tools/${id}/${toQuery(inputs)}`);
      expect(await page.locator(`[data-widget="${id}"]`).count()).toBe(1);
      for (const [name, expected] of Object.entries(calculate(id, inputs).outputs)) {
        const shown = await output(page, name).getAttribute('data-value');
        if (typeof expected !== 'number') expect(shown, name).toBe(String(expected));
        else
          expect(Math.abs(shown - expected), name).toBeLessThanOrEqual(
            1e-7 * Math.abs(expected) + 1e-12,
          );
      }
    });

    test('works by keyboard, and its drawing holds at both ends of every slider and in kgf', async () => {
      const page = await open(`ar/tools/${id}/`);
      const state = () =>
        page
          .locator('[data-widget]')
          .evaluate(
            (widget) =>
              widget.querySelector('.figure').innerHTML +
              [...widget.querySelectorAll('input')].map((input) => input.value),
          );
      const sliders = page.locator(
        '[data-widget] :is([role="slider"], input[type="range"]):visible',
      );
      const faults = new Set();
      for (let index = 0; index < (await sliders.count()); index++) {
        const states = new Set();
        const label = await sliders.nth(index).getAttribute('aria-label');
        await sliders.nth(index).focus();
        for (const key of ['Home', 'End']) {
          await page.keyboard.press(key);
          await settle(page);
          states.add(await state());
          for (const fault of await layoutFaults(page)) faults.add(`${label} at ${key}: ${fault}`);
        }
        if (states.size < 2) faults.add(`${label} does nothing`);
        await page.locator('.widget-links button').press('Enter');
      }
      await page.evaluate(() => (document.documentElement.dataset.units = 'kgf'));
      await settle(page);
      for (const fault of await layoutFaults(page)) faults.add(`in kgf: ${fault}`);
      expect([...faults]).toEqual([]);
      expect(await page.locator('[data-widget] svg.drawing').count()).toBeGreaterThan(0);
    });
  },
);
