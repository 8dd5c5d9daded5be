import { translator } from '#src/i18n/translate.ts';
import { expect, test } from 'vitest';

const texts = { note: { ar: 'القيمة $K_{h}$ هي {value}', en: '$K_{h}$ is {value}' } };
const t = translator('en', [texts]);

test('a quantity follows the unit system', () => {
  const params = { value: { value: 2, unit: 'kN/m2' } };
  expect(t.segments('note', params, 'kgf').at(-1).text).toBe(' is 200\u00a0kgf/m²');
});

test('a parameter is never read as TeX or as another parameter', () => {
  expect(t.segments('note', { value: '$\\x$ {value}' }, 'si')).toEqual([
    { text: 'K_{h}', tex: true },
    { text: ' is $\\x$ {value}', tex: false },
  ]);
});

test('a missing text or parameter is an error', () => {
  expect(() => t('absent')).toThrow('No text for "absent"');
  expect(() => t('note')).toThrow('No value for {value}');
});
