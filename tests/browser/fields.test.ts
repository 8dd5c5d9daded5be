import { expect, test } from 'vitest';
import { field, open, output, site, valueOf, wake } from './support/browser.ts';

const TOOL = 'ar/tools/dynamic-factor/';
const isStale = async (page) => (await page.locator('[data-stale]').count()) === 1;
const words = async (locator) => (await locator.innerText()).replace(/\s+/g, ' ');

test('a field reads Arabic digits and keeps them as typed', async () => {
  const page = await open(`${TOOL}?length=2`);
  await field(page, 'length').fill('٥٫٠');
  expect(await valueOf(page, 'factor')).toBeCloseTo(1.35, 10);
  expect(await field(page, 'length').inputValue()).toBe('٥٫٠');
});

test('a value out of range is kept, explained by name, and marks the results out of date', async () => {
  const page = await open('en/tools/snow/?altitude=500');
  await field(page, 'altitude').fill('2600');
  await field(page, 'slope').fill('10');
  expect(await words(page.getByRole('alert'))).toBe(
    'Altitude: The value must be between 0 m and 2500 m.',
  );
  expect(await field(page, 'altitude').inputValue()).toBe('2600');
  expect(await isStale(page)).toBe(true);

  await expect.poll(() => page.url()).toContain('altitude=2600&slope=10');
  await page.reload();
  await wake(page);
  expect(await field(page, 'altitude').inputValue()).toBe('2600');
  await field(page, 'altitude').fill('800');
  expect(await isStale(page)).toBe(false);
  expect(await valueOf(page, 'load')).toBe(1);
});

test('a count must be whole', async () => {
  const page = await open('ar/tools/live-load-reduction/');
  await field(page, 'levels').fill('6.5');
  expect(await words(page.getByRole('alert'))).toBe('عدد الأسقف مع السطح: يجب أن يكون عدداً صحيحاً.');
});

test.each(['1.333', '1333'])('1,333 offers the reading %s in one tap', async (reading) => {
  const page = await open(`${TOOL}?lift=true`);
  await field(page, 'live').fill('1,333');
  expect(await isStale(page)).toBe(true);
  await page.getByRole('button', { name: reading, exact: true }).click();
  expect(await valueOf(page, 'load')).toBe(2 * reading);
});

test('a method beyond its validity computes and warns', async () => {
  const page = await open('en/tools/wind/?height=60&width=30');
  expect(await words(page.locator('[data-warning]'))).toContain('static method does not apply');
  expect(await isStale(page)).toBe(false);
});

test('text in the address stays text, and a bad choice is named', async () => {
  const page = await open(
    `en/tools/wind/?site=moon&gust=${encodeURIComponent('<img src=x>$\\x$')}`,
  );
  expect(await field(page, 'gust').inputValue()).toBe('<img src=x>$\\x$');
  expect(await page.locator('main img').count()).toBe(0);
  expect(await words(page.locator('.link-faults'))).toContain(
    'Site: The value is not one of the options',
  );
});

test('what is typed before the scripts arrive is not lost', async () => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const before = (page) =>
    page.route(/\/Snow\.[^/]*js$/, (route) => held.then(() => route.continue()));
  const page = await open('en/actions/snow/', { before, asleep: true });
  await field(page, 'altitude').fill('800');
  release();
  await wake(page);
  expect(await valueOf(page, 'flatLoad')).toBe(1);
});

test('a list keeps what was typed in an item when the items move', async () => {
  const page = await open('en/tools/layers/');
  await field(page, 'layers.2.thickness').fill('thick');
  await page.getByRole('button', { name: 'Remove item 1' }).click();
  await page.getByRole('button', { name: 'Move item 2 up' }).click();
  expect(await field(page, 'layers.0.thickness').inputValue()).toBe('thick');
  expect(await words(page.getByRole('alert'))).toContain('Thickness (item 1)');
  await field(page, 'layers.0.thickness').fill('0.1');
  await field(page, 'layers.0.material').selectOption('basalt');
  expect(await valueOf(page, 'load')).toBeCloseTo(3 + 0.46 + 3.75 + 0.46, 10);
});

test('an embedded widget links to its tool with its values, and they follow into the other language', async () => {
  const page = await open('ar/actions/wind/');
  await field(page, 'height').fill('20');
  await field(page, 'width').fill('12');
  await page.locator('[data-widget="wind"] a[href*="tools/wind/"]').click();
  await page.waitForURL(/\/ar\/tools\/wind\//);
  await page.locator('[data-other-language]').click();
  await page.waitForURL((url) => url.href.startsWith(`${site}/en/tools/wind/?`));
  await wake(page);
  expect(await words(output(page, 'baseShear'))).toBe('220 kN');
});

test.each(['ar/tools/creep/', 'en/tools/footing/'])(
  'in %s a symbol never stands alone under its name',
  async (route) => {
    const page = await open(route);
    const alone = await page.locator('.field > label').evaluateAll((labels) =>
      labels
        .filter((label) => {
          const [line, symbol] = [label, label.querySelector('.tex:last-child')].map((element) =>
            element.getBoundingClientRect(),
          );
          const rtl = getComputedStyle(label).direction === 'rtl';
          return (rtl ? line.right - symbol.right : symbol.left - line.left) < 10;
        })
        .map((label) => label.innerText),
    );
    expect(alone).toEqual([]);
  },
);
