// Photographs pages for an author to read. See docs/authoring.md.
import { mkdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Page } from 'playwright-core';
import { launchChromium } from './chromium.ts';
import { listen, siteListener } from '../src/server/site-server.ts';

const { values: options, positionals: routes } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', multiple: true, default: ['360', '1280'] },
    only: { type: 'string' },
    dark: { type: 'boolean', default: false },
  },
});

/** A long page is cut into strips, laid side by side on sheets of about this size. */
const SHEET = { width: 1500, height: 1450 };

async function saveSheets(page: Page, name: string, width: number): Promise<void> {
  const shown = Math.min(width, SHEET.width / 2 - 12);
  const height =
    ((await page.evaluate(() => document.documentElement.scrollHeight)) * shown) / width;
  const photo = (await page.screenshot({ fullPage: true })).toString('base64');
  const perSheet = Math.floor(SHEET.width / (shown + 12));
  const strips = Array.from(
    { length: Math.ceil(height / SHEET.height) },
    (_, strip) => `<div style="background-position: 0 ${-strip * SHEET.height}px"></div>`,
  );
  const sheet = await page.context().newPage();
  await sheet.setContent(`<!doctype html><style>
    body { display: flex; gap: 12px; width: max-content; margin: 0; background: gray }
    div { width: ${shown}px; height: ${Math.min(height, SHEET.height)}px;
          background: 0 0 / 100% no-repeat url(data:image/png;base64,${photo}) }
  </style><body>`);
  for (let first = 0; first < strips.length; first += perSheet) {
    await sheet.evaluate(
      (html) => (document.body.innerHTML = html),
      strips.slice(first, first + perSheet).join(''),
    );
    const path = `${name}-${first / perSheet + 1}.png`;
    await sheet.locator('body').screenshot({ path });
    console.log(path);
  }
  await sheet.close();
}

const site = process.env.MIZAN_URL ? undefined : await listen(siteListener('dist'));
const browser = await launchChromium();
mkdirSync('screenshots', { recursive: true });

for (const route of routes) {
  for (const width of options.width.map(Number)) {
    const context = await browser.newContext({
      viewport: { width, height: 800 },
      colorScheme: options.dark ? 'dark' : 'light',
    });
    const page = await context.newPage();
    page.on('pageerror', (error) => console.error(route, error.message));
    await page.goto(`${site?.url ?? process.env.MIZAN_URL}/${route}`, {
      waitUntil: 'networkidle',
      timeout: 180_000,
    });
    await page.addStyleTag({
      content:
        '.example-step { display: block !important } .stage, header.header, nav.sidebar > button { position: absolute !important } .stage { position: relative !important; top: 0 !important }',
    });
    const name = `screenshots/${route.replace(/\W+/g, '-').slice(0, 80)}${width}`;
    if (options.only) {
      for (const [index, element] of (await page.locator(options.only).all()).entries()) {
        await element.screenshot({ path: `${name}-part${index + 1}.png` });
        console.log(`${name}-part${index + 1}.png`);
      }
    } else {
      await saveSheets(page, name, width);
    }
    await context.close();
  }
}

await browser.close();
site?.server.close();
