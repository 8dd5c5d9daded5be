import { parseNumber, readingsOf } from '#core/calc/parse-number.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import fixture from '../../fixtures/typed-numbers.json';

test.each(fixture.cases)('reference form "$text"', ({ text, ...expected }) => {
  expect(parseNumber(text)).toEqual(expected);
});

test.each([
  ['5.', 5],
  ['+5', 5],
  ['-0', 0],
  ['1.333', 1.333],
  ['١٫٣٣٣', 1.333],
  ['1234,567', 1234.567],
  ['1 234,567', 1234.567],
  ['1,234,567', 1234567],
  ['1.234.567', 1234567],
  ["1'234.5", 1234.5],
  ['25\u202f135', 25135],
  ['١٬٢٣٤٫٥', 1234.5],
  ['0.000 5', 0.0005],
  ['12و5', 12.5],
  ['٥ث-٤', 0.0005],
  ['1,5E+03', 1500],
  ['2.135×10⁹', 2.135e9],
  ['٥ × ١٠⁻⁴', 0.0005],
  ['5*10**-4', 0.0005],
  ['5·10^(−4)', 0.0005],
  ['10^-5', 0.00001],
  ['5e-4-', -0.0005],
  ['– 7,5', -7.5],
  ['\u2067١٢٫٥-\u2069', -12.5],
  ['\ufeff１２．５\r\n', 12.5],
  ['= 12.5', 12.5],
  ['1½', 1.5],
  ['1 1/2', 1.5],
  ['-٣/٤', -0.75],
  ['1,5/0,5', 3],
])('reads %j', (text, value) => {
  expect(parseNumber(text)).toEqual({ value });
});

test.each([
  '-',
  '.',
  '--5',
  '-5-',
  '1-2',
  '1 2',
  '12 34',
  '1,23,456',
  '1,2.5',
  '1٬5',
  '1٫234٫567',
  '5²',
  '0x10',
  '5e',
  'e5',
  '1e999',
  '1e-999',
  '1/1e999',
  '1,333e307',
  '1,333e-326',
  '1e-300/1e300',
  '1e300/1e-300',
  'Infinity',
  'NaN',
  '0/0',
  '1/2/3',
  '1/2×10^3',
  '5%',
  '5 kN',
  '2×3',
  '9'.repeat(201),
])('refuses %j', (text) => {
  expect(parseNumber(text)).toEqual({ error: 'invalid' });
});

test('blank and invisible text is empty', () => {
  expect(parseNumber(' \u200f\u00a0')).toEqual({ error: 'empty' });
});

test.each([
  ['1,333', [1.333, 1333]],
  ['١٢،٥٠٠', [12.5, 12500]],
  ['-1,000', [-1, -1000]],
])('offers both readings of %s', (text, readings) => {
  expect(parseNumber(text)).toEqual({ error: 'ambiguous' });
  expect(readingsOf(text)).toEqual(readings);
});

test('reads back what Intl writes, in any of these locales', () => {
  const locales = fc.constantFrom('ar-SY-u-nu-arab', 'fa-IR', 'en-US', 'de-DE', 'fr-FR', 'de-CH');
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), locales, (hundredths, locale) => {
      const value = hundredths / 100;
      expect(parseNumber(value.toLocaleString(locale, { minimumFractionDigits: 2 }))).toEqual({
        value,
      });
    }),
  );
});

test('reads back any double, and never throws or gives a value that is not finite', () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
      expect(parseNumber(String(value))).toEqual({ value: value + 0 });
    }),
  );
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...'01٥.,٫٬ -e/×^(') }), (text) => {
      const result = parseNumber(text);
      expect('error' in result || Number.isFinite(result.value)).toBe(true);
    }),
    { numRuns: 2000 },
  );
});
