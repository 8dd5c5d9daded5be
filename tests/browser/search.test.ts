import AxeBuilder from '@axe-core/playwright';
import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { open, site } from './support/browser.ts';
import { layoutFaults } from './support/layout.ts';

const hits = (page) => page.locator('a[data-result]');
const isSearchFile = (url) => /search-(index|hits)/.test(url);

test('search answers its address with the value itself, in the reader’s units', async () => {
  const page = await open('ar/search/?q=سرعة الرياح حلب');
  expect(await hits(page).first().innerText()).toContain('40 m/s');
  expect(await layoutFaults(page)).toEqual([]);
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);

  await page.locator('[name="q"]').fill('وزن البيتون المسلح');
  expect(await hits(page).first().innerText()).toContain('25 kN/m³');
  await page.locator('[data-set-units="kgf"]').click();
  expect(await hits(page).first().innerText()).toContain('2500 kgf/m³');
  expect(new URL(page.url()).searchParams.get('q')).toBe('وزن البيتون المسلح');

  await hits(page).first().click();
  await page.waitForURL(/reference\/tables/);
  expect(await page.locator(':target').getAttribute('data-row')).toBe('reinforced-concrete');
});

test('search opens from the header, loads only then, and works by keyboard', async () => {
  const page = await open('en/actions/snow/', { asleep: true });
  expect(page.requested.filter(isSearchFile)).toEqual([]);
  await page.keyboard.press('/');
  await page.keyboard.type('wind loads');
  await hits(page).first().waitFor();
  await page.keyboard.press('Escape');
  expect(await page.locator('dialog').isVisible()).toBe(false);

  await page.locator('[data-open-search]').click();
  expect(await page.locator('dialog input').inputValue()).toBe('wind loads');
  expect(page.requested.filter(isSearchFile)).toHaveLength(2);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.waitForURL(/en\/actions\/wind\//);
});

test('search keeps a query as text', async () => {
  const query = '<img src=x> $\\frac{1}{2}$ & ثلج';
  const page = await open(`ar/search/?${new URLSearchParams({ q: query })}`);
  await hits(page).first().waitFor();
  expect(await page.locator('[name="q"]').inputValue()).toBe(query);
  expect(await page.locator('main img').count()).toBe(0);
});

test('search says when its index cannot be fetched, and keeps the query for another try', async () => {
  const before = (page) => page.route(/search-index/, (route) => route.abort(), { times: 1 });
  const page = await open('en/search/?q=snow', { before, tolerate: /ERR_FAILED/ });
  await page.locator('main [data-retry]').click();
  expect(await hits(page).first().getAttribute('href')).toMatch(/actions\/snow\/$/);
});

test.each(['ar', 'en'])(
  'every %s search hit leads to a page and an anchor that exist',
  async (lang) => {
    const { entries } = await (await fetch(`${site}/${lang}/search-index.json`)).json();
    const links = entries.flatMap(({ href, sections = [] }) => [
      href,
      ...sections.map(([, anchor]) => `${href}#${anchor}`),
    ]);
    const broken = [];
    for (const [path, own] of Map.groupBy(links, (link) => link.split('#')[0])) {
      const response = await fetch(`${site}/${lang}/${path}`);
      const { document } = parseHTML(await response.text());
      const ids = new Set(['', ...[...document.querySelectorAll('[id]')].map(({ id }) => id)]);
      broken.push(...own.filter((link) => !response.ok || !ids.has(link.split('#')[1] ?? '')));
    }
    expect(links.length).toBeGreaterThan(100);
    expect(broken).toEqual([]);
  },
);

test('a power in a formula is raised', async () => {
  const page = await open('en/search/?q=dynamic+pressure');
  await expect.poll(() => page.locator('.formula-hit sup').allInnerTexts()).toContain('2');
});
