import { Shelf } from '#src/offline/shelf.ts';
import { afterEach, expect, test, vi } from 'vitest';
import sample from '../fixtures/storage/offline-cache-v1.json';

const { root } = sample;
const recordKey = `${root}offline/saved-ar`;
const record = sample.entries[recordKey];

afterEach(() => vi.unstubAllGlobals());

/** Opens a shelf on as much of Cache Storage as it uses. `held` maps addresses to texts. */
async function shelfWith(entries = sample.entries) {
  const held = new Map(
    Object.entries(entries).map(([url, body]) => [
      url,
      typeof body === 'string' ? body : JSON.stringify(body),
    ]),
  );
  const cache = {
    match: async (url) => (held.has(url) ? new Response(held.get(url)) : undefined),
    put: async (url, response) => held.set(url, await response.text()),
    delete: async (url) => held.delete(url),
    keys: async () => [...held.keys()].map((url) => ({ url })),
  };
  vi.stubGlobal('caches', { open: async (name) => ({ [sample.cache]: cache })[name] });
  const shelf = await Shelf.open(root);
  const read = async (path, tab) => (await shelf.find(path, tab))?.text();
  return { shelf, held, read };
}

const nextHome = { path: 'ar/', hash: 'next', bytes: 1 };

test('version 1 opens, and a tab that was open at the update keeps its release', async () => {
  const { shelf, read } = await shelfWith();
  expect(await shelf.missing(record.current.files)).toEqual([]);
  expect(await read('ar/')).toBe('new home');
  expect(await read('ar/', 'older-tab')).toBe('old home');
  expect(await read('_astro/page.old.js')).toBe('old script');
  expect(await read('en/')).toBe('English home');
  expect(await read('ar/nothing/')).toBeUndefined();
});

test('saving and updating write version 1', async () => {
  const { shelf, held } = await shelfWith({});
  for (const edition of [record.previous, record.current]) {
    for (const file of edition.files) await shelf.store(file, new Response());
    await shelf.adopt('ar', edition, ['older-tab']);
  }
  expect(JSON.parse(held.get(recordKey))).toEqual(record);
  expect([...held.keys()].sort()).toEqual(
    Object.keys(sample.entries)
      .filter((url) => !/\/en\/|saved-en/.test(url))
      .sort(),
  );
});

test('an update shows only once it is adopted, and frees the release before last', async () => {
  const { shelf, held, read } = await shelfWith();
  await shelf.store(nextHome, new Response('next home'));
  expect(await read('ar/')).toBe('new home');
  await shelf.adopt('ar', { release: 'next', files: [nextHome] }, []);
  expect(await read('ar/')).toBe('next home');
  expect([...held.values()].filter((text) => text.startsWith('old'))).toEqual([]);
});

test('removing a language takes an unfinished update with it, and leaves the other whole', async () => {
  const { shelf, read } = await shelfWith();
  await shelf.store(nextHome, new Response('next home'));
  await shelf.remove('ar');
  expect([await shelf.saved('ar'), await shelf.isBegun('ar')]).toEqual([undefined, false]);
  expect(await shelf.missing((await shelf.saved('en')).current.files)).toEqual([]);
  expect(await read('_astro/page.old.js')).toBeUndefined();
});

test.each(['{"version":1,"curr', 'null', '{"version":2}'])(
  'the record %s counts as none',
  async (text) => {
    const { read } = await shelfWith({ ...sample.entries, [recordKey]: text });
    expect([await read('ar/'), await read('en/')]).toEqual([undefined, 'English home']);
  },
);
