import { examples } from '#core/building/examples.ts';
import {
  fromFragment,
  LINK_PREFIX,
  MAX_LINK_LENGTH,
  toFragment,
} from '#src/storage/buildings-link.ts';
import {
  buildingOf,
  buildingsFormat,
  entriesOf,
  inputEntries,
  withEntries,
} from '#src/storage/buildings.ts';
import { exportText, importFile } from '#src/storage/file.ts';
import { decode, encode } from '#src/storage/format.ts';
import { Store } from '#src/storage/store.ts';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';

const file = readFileSync('tests/fixtures/storage/buildings-v1.json', 'utf8');
const link = readFileSync('tests/fixtures/storage/building-link-v1.txt', 'utf8').trim();
const linkTo = (text) => LINK_PREFIX + deflateSync(text).toString('base64url');

function device() {
  const items = new Map();
  const backend = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  return () => new Store(buildingsFormat, () => backend);
}
const change = (store, changes) => store.update((data) => withEntries(data, 'school1', changes));

test('a version 1 file and a version 1 link still open, as the same building', async () => {
  const entries = entriesOf(decode(buildingsFormat, file).data.school1);
  expect(entries).toMatchObject({ name: 'مدرسة صلنفة', 'cell.a1': { tool: 'snow' } });
  expect(buildingOf(entries)).toMatchObject({ storeys: 3, station: 'slunfeh', baysX: 8 });
  expect(await fromFragment(link)).toEqual({ data: entries });
  expect(await fromFragment(`${link}).`)).toEqual({ data: entries });
});

test('two tabs that edit one building keep both edits, and an older file undoes neither', async () => {
  const tab = device();
  const [one, other] = [tab(), tab()];
  await importFile(one, new Blob([file]));
  other.refresh();
  change(one, { 'input.storeys': 4 });
  change(other, { 'note.wind': null, 'input.fc': 30 });
  expect(await importFile(one, new Blob([file]))).toEqual({ changed: false });
  expect(entriesOf(tab().snapshot.data.school1)).toMatchObject({
    'input.storeys': 4,
    'input.fc': 30,
    'note.wind': null,
  });
});

test('a file re-saved as UTF-16 with CRLF imports the same', async () => {
  const [plain, windows] = [device()(), device()()];
  await importFile(plain, new Blob([file]));
  await importFile(
    windows,
    new Blob([Buffer.from(`\ufeff${file.replaceAll('\n', '\r\n')}`, 'utf16le')]),
  );
  expect(exportText(windows)).toBe(exportText(plain));
  expect(Object.keys(windows.snapshot.data)).toEqual(['school1']);
});

test.each([
  { 'input.storeys': 61 },
  { 'input.floors': 3 },
  { 'input.bayY': null },
  { 'input.walls': [{ line: 2 }] },
  { 'input.walls': 'none' },
  { name: 7 },
  { 'cell.a': { tool: 'snow' } },
  { colour: 'red' },
])('a building with %j is damaged', (entries) => {
  expect(
    decode(
      buildingsFormat,
      encode(
        buildingsFormat,
        withEntries({}, 'a', { ...inputEntries(examples.flats), ...entries }),
      ),
    ),
  ).toEqual({
    fault: 'damaged',
  });
});

test('any text comes through a link unchanged', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'binary', maxLength: 80 }), async (text) => {
      const entries = { ...inputEntries(examples.offices), name: text, 'note.wall': `<b>$${text}` };
      const fragment = await toFragment(entries);
      expect(fragment).toMatch(/^#building=[\w-]+$/);
      expect((await fromFragment(fragment)).data).toEqual({ ...entries, deleted: false });
    }),
    { numRuns: 20 },
  ));

test.each([
  ['cut short', link.slice(0, -40), 'damaged'],
  ['empty', LINK_PREFIX, 'damaged'],
  ['of another format', linkTo(file), 'damaged'],
  ['from a newer version', linkTo('{"format":"mizan.building","version":2}'), 'newer'],
  ['too long', LINK_PREFIX + 'A'.repeat(MAX_LINK_LENGTH), 'tooLong'],
  ['too large once unpacked', linkTo(' '.repeat(3e6)), 'tooLong'],
])('a link that is %s is refused', async (_, fragment, fault) => {
  expect(await fromFragment(fragment)).toEqual({ fault });
});
