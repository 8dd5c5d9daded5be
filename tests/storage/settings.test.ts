import { parseSettings, saveSettings, SETTINGS_KEY } from '#src/storage/settings.ts';
import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';

const version1 = readFileSync('tests/fixtures/storage/settings-v1.json', 'utf8');

function storeHolding(text) {
  const store = new Map([[SETTINGS_KEY, text]]);
  vi.stubGlobal('localStorage', {
    getItem: (key) => store.get(key),
    setItem: (key, value) => store.set(key, value),
  });
  return () => JSON.parse(store.get(SETTINGS_KEY));
}

afterEach(() => vi.unstubAllGlobals());

test('version 1 opens whole', () => {
  expect(parseSettings(version1)).toEqual({ version: 1, units: 'kgf', theme: 'dark' });
});

test.each([null, '', '{', 'null', '{"units":"stone"}'])('%j gives the defaults', (stored) => {
  expect(parseSettings(stored)).toEqual({ units: 'si' });
});

test('a change keeps the other settings', () => {
  const stored = storeHolding(version1);
  saveSettings({ units: 'si' });
  expect(stored()).toEqual({ version: 1, units: 'si', theme: 'dark' });
});

test('settings from a newer release are not overwritten', () => {
  const stored = storeHolding('{"version":2,"more":true}');
  saveSettings({ units: 'kgf' });
  expect(stored()).toEqual({ version: 2, more: true });
});
