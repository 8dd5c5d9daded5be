import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { field, open, settle, valueOf, wake } from './support/browser.ts';
import { brokenLinks } from './support/links.ts';
import { ownServer, saveOffline } from './support/own-server.ts';

const BUILD_TIME = 900_000;

/** Builds share Astro's working folders, so all tests that need one are in this file, in turn. */
async function build(name, ...flags) {
  const folder = `.cache/test-sites/${name}`;
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^(VITEST|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)/.test(key),
    ),
  );
  await promisify(execFile)(
    process.execPath,
    ['node_modules/astro/bin/astro.mjs', 'build', '--silent', '--outDir', folder, ...flags],
    { env },
  );
  return folder;
}

test(
  'a new release is offered, arrives whole or not at all, and keeps a running exam',
  async () => {
    const next = await build('next', '--config', 'tests/browser/support/next-release.config.ts');
    const server = await ownServer('dist');
    const page = await open('en/', { at: server.site, tolerate: /ERR_|Failed to fetch/ });
    await saveOffline(page);
    const word = (tab) => tab.locator('.widget-links button').first().innerText();
    const visit = async (tab, route) => {
      await tab.goto(`${server.site}/en/${route}`);
      await wake(tab);
    };
    const oldTab = await page.context().newPage();
    await visit(oldTab, 'actions/snow/');
    await page.getByRole('button', { name: 'kgf', exact: true }).click();
    await visit(page, 'exam/');
    await page.locator('[data-start]').click();
    const answer = page.locator('[data-problem] input[type="text"]').first();
    await answer.fill('12.5');

    server.release(next);
    server.served.length = 0;
    await visit(page, 'tools/wind/');
    await page.locator('[data-update]').waitFor();
    expect(server.served.filter((path) => !/^\/(offline\/|sw\.js)/.test(path))).toEqual([]);

    server.allowance = 20;
    await page.locator('[data-update]').click();
    await page.getByText('The connection dropped').waitFor();
    await visit(page, 'tools/wind/');
    expect(await word(page)).toBe('Reset');

    server.allowance = Infinity;
    await visit(page, 'tools/wind/?height=33');
    await Promise.all([
      page.waitForEvent('load', { timeout: 120_000 }),
      page.locator('[data-update]').click(),
    ]);
    server.stop();
    await wake(page);
    expect(await word(page)).toBe('Start again');
    expect(await field(page, 'height').inputValue()).toBe('33');
    expect(await page.locator('html').getAttribute('data-units')).toBe('kgf');

    await visit(page, 'exam/');
    expect(await answer.inputValue()).toBe('12.5');
    expect(Number(await page.locator('[role="timer"]').getAttribute('data-left'))).toBeGreaterThan(
      0,
    );

    await oldTab.bringToFront();
    const fetched = (tab) =>
      tab.evaluate(() => fetch('/en/tools/snow/').then((answer) => answer.text()));
    expect(await fetched(oldTab)).not.toContain('Start again');
    expect(await fetched(page)).toContain('Start again');
    await oldTab.locator('[data-widget="snow"] summary').last().click();
    await field(oldTab, 'slope').fill('35');
    await settle(oldTab);
    expect(await word(oldTab)).toBe('Reset');
    expect(
      await oldTab.locator('[data-widget="snow"] [data-step="snow-slope-factor"]').textContent(),
    ).toContain('75 - 35');
  },
  BUILD_TIME,
);

test(
  'a build for a sub-path has no broken link, and it and its search work offline',
  async () => {
    const folder = await build('sub-path', '--base', '/courses/mizan/');
    expect(brokenLinks(folder, '/courses/mizan/')).toEqual([]);

    const server = await ownServer(folder, '/courses/mizan/');
    const page = await open('', { at: server.site, asleep: true });
    await page.waitForURL(`${server.site}/ar/`);
    await saveOffline(page);
    server.stop();
    await page.locator('.contents a[href$="actions/snow/"]').click();
    await page.locator('[data-widget="snow"] a[href*="tools/snow/"]').click();
    await page.waitForURL(/tools\/snow/);
    await wake(page);
    expect(await valueOf(page, 'load')).toBe(1);

    await page.goto(`${server.site}/ar/search/?q=زحف`);
    await page.locator('a[data-result][href*="concrete/creep/"]').first().click();
    await page.waitForURL((url) => url.href.startsWith(`${server.site}/ar/concrete/creep/`));
  },
  BUILD_TIME,
);
