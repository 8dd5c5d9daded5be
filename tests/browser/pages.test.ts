import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { open, settle } from './support/browser.ts';
import { layoutFaults, unfold } from './support/layout.ts';
import { routes } from './support/routes.ts';

// Arabic pages are checked in the light theme and English ones in the dark, so both palettes are.
test.each([...routes, '404.html'])(
  'page %s is clean, fits a phone and is accessible',
  async (route) => {
    const page = await open(route, { colorScheme: route.startsWith('en') ? 'dark' : 'light' });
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
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`)).toEqual([]);
  },
);
