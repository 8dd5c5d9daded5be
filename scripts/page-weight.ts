import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';

/** The gzipped bytes of the built files behind these addresses, each counted once. */
export function weightOf(urls: readonly string[]): number {
  const paths = urls
    .filter((url) => url.startsWith('http'))
    .map((url) => decodeURIComponent(new URL(url).pathname));
  return [...new Set(paths)].reduce(
    (sum, path) => sum + gzipSync(readFileSync(`dist${path.replace(/\/$/, '/index.html')}`)).length,
    0,
  );
}

/** Fonts are fetched only once the page is laid out. */
export async function fontsLoaded(page: Page): Promise<void> {
  await page.evaluate(async () => {
    document.body.getBoundingClientRect();
    await document.fonts.ready;
  });
}

/** Opens every fold and moves every slider, so that the page fetches all that it ever will. */
export async function useEveryWidget(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const frame = (): Promise<number> => new Promise(requestAnimationFrame);
    for (const island of document.querySelectorAll('astro-island')) {
      island.firstElementChild?.scrollIntoView();
      while (island.hasAttribute('ssr')) await frame();
    }
    for (const fold of document.querySelectorAll<HTMLDetailsElement>('main details'))
      fold.open = true;
    for (const button of document.querySelectorAll<HTMLElement>('[data-unfold="all"]'))
      button.click();
    for (const slider of document.querySelectorAll<HTMLInputElement>(
      '[data-widget] [type="range"]',
    )) {
      slider.stepUp();
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    }
    await frame();
    do await frame();
    while (document.querySelector('[data-pending]'));
    await document.fonts.ready;
  });
}
