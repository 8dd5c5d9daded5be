import { exportText, importFile } from '#src/storage/file.ts';
import { canonical, decode, encode } from '#src/storage/format.ts';
import { stampAfter } from '#src/storage/merge.ts';
import { progressFormat as format } from '#src/storage/progress.ts';
import { Store } from '#src/storage/store.ts';
import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';

const fixture = readFileSync('tests/fixtures/storage/progress-v1.json', 'utf8');
const saved = JSON.parse(fixture).data;

function device(initial = {}) {
  const items = new Map(Object.entries(initial));
  const backend = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  };
  return { items, backend, tab: (kind = format) => new Store(kind, () => backend) };
}
const result =
  (key, at = 1, score = 1) =>
  () => ({ ...format.empty, results: { [key]: { at, score } } });
const keys = (store) => Object.keys(store.snapshot.data.results).sort();

test('version 1 is read whole', () => {
  expect(device({ 'mizan.progress': fixture }).tab().snapshot).toEqual({ data: saved, aside: [] });
});

test('opening an empty store writes nothing', () => {
  const { items, tab } = device();
  tab();
  expect(items.size).toBe(0);
});

test('two tabs add to each other, even after writing at the same moment', () => {
  const { items, tab } = device();
  const [one, two] = [tab(), tab()];
  one.update(result('a.1'));
  two.update(result('b.1'));
  expect(keys(tab())).toEqual(['a.1', 'b.1']);
  items.set('mizan.progress', encode(format, result('c.1')()));
  two.refresh();
  expect(keys(tab())).toEqual(['a.1', 'b.1', 'c.1']);
});

test.each([
  ['damaged', fixture.slice(0, 200)],
  ['damaged', fixture.replace('0.75', '"high"')],
  ['damaged', 'null'],
  ['damaged', ''],
  ['newer', fixture.replace('"version": 1', '"version": 2')],
])('%s data is kept aside and work goes on', (why, text) => {
  const { items, tab } = device({ 'mizan.progress': text });
  tab().update(result('a.1'));
  expect(tab().snapshot.aside).toEqual([{ why, text }]);
  expect(keys(tab())).toEqual(['a.1']);
  tab().erase();
  expect([...items]).toEqual([['mizan.progress', text]]);
});

test('a newer release upgrades, and gathers what an older one saved meanwhile', () => {
  const next = { ...format, version: 2, upgrade: (data) => v.parse(format.schema, data) };
  const { tab } = device();
  tab(next).update(result('a.1'));
  tab().update(result('b.1'));
  expect(keys(tab(next))).toEqual(['a.1', 'b.1']);
});

test('a full store is reported, and saved to once there is room', () => {
  const { backend, tab } = device();
  const { setItem } = backend;
  const store = tab();
  backend.setItem = () => {
    throw new DOMException('', 'QuotaExceededError');
  };
  store.update(result('a.1'));
  expect(store.snapshot.unsaved).toBe('full');
  backend.setItem = setItem;
  store.update(result('b.1'));
  expect(store.snapshot.unsaved).toBeUndefined();
  expect(keys(tab())).toEqual(['a.1', 'b.1']);
});

test('a blocked store is reported, and the work can still be exported', () => {
  const store = new Store(format, () => {
    throw new DOMException('', 'SecurityError');
  });
  store.update(result('a.1'));
  expect(store.snapshot.unsaved).toBe('blocked');
  expect(decode(format, exportText(store))).toEqual({ data: result('a.1')() });
});

test('a change wins over what it replaces when the clock has been set back', () => {
  const at = Date.now() + 1e9;
  expect(stampAfter({ at })).toBeGreaterThan(at);
});

test('merging depends on neither order, grouping nor repetition', () => {
  const at = fc.integer({ min: 1, max: 3 });
  const some = (value) => fc.dictionary(fc.constantFrom('a', 'b', 'c'), value);
  const score = fc.constantFrom(0, 0.5, 1);
  const work = some(some(fc.record({ at, text: fc.constantFrom('1', '2') })));
  const exam = fc.record(
    { at, paper: fc.constant(['a']), minutes: at, spent: at, answers: work, ended: at, score },
    { requiredKeys: ['at', 'paper', 'minutes', 'spent', 'answers'] },
  );
  const data = fc.record({
    results: some(fc.record({ at, score })),
    work,
    exams: some(exam),
    visits: some(fc.record({ at })),
  });
  const { merge } = format;
  fc.assert(
    fc.property(data, data, data, (a, b, c) => {
      expect(canonical(merge(a, merge(b, c)))).toBe(canonical(merge(merge(c, a), b)));
      expect(canonical(merge(a, a))).toBe(canonical(a));
    }),
  );
});

describe('import', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  test.each([
    ['UTF-8', fixture],
    ['a byte-order mark and CRLF', `\ufeff${fixture.replaceAll('\n', '\r\n')}`],
    ['UTF-16 LE', utf16(`\ufeff${fixture}`)],
    ['UTF-16 BE', utf16(`\ufeff${fixture}`).swap16()],
    ['UTF-16 LE with no mark', utf16(fixture)],
    ['UTF-16 BE with no mark', utf16(fixture).swap16()],
  ])('reads %s', async (_, bytes) => {
    const store = device().tab();
    expect(await importFile(store, new Blob([bytes]))).toEqual({ changed: true });
    expect(store.snapshot.data).toEqual(saved);
    expect(await importFile(store, new Blob([exportText(store)]))).toEqual({ changed: false });
  });

  test('keeps newer work', async () => {
    const store = device().tab();
    store.update(result('snow-roof.7', 2e12, 0.1));
    await importFile(store, new Blob([fixture]));
    expect(store.snapshot.data.results['snow-roof.7'].score).toBe(0.1);
    expect(keys(store)).toHaveLength(2);
  });

  test.each([
    ['empty', ' \r\n'],
    ['damaged', fixture.slice(0, -20)],
    ['foreign', '{"format":"mizan.other","version":1}'],
    ['newer', fixture.replace('"version": 1', '"version": 9')],
    ['encoding', Buffer.from([0x7b, 0x22, 0xe3, 0xed, 0x22])],
  ])('names the fault: %s', async (fault, bytes) => {
    const { items, tab } = device();
    expect(await importFile(tab(), new Blob([bytes]))).toEqual({ fault });
    expect(items.size).toBe(0);
  });

  test('refuses a file over 10 MB unread', async () => {
    expect(await importFile(device().tab(), { size: 10_000_001 })).toEqual({ fault: 'tooLarge' });
  });
});
