import { formatNumber, formatQuantity, quantityTex } from '#core/calc/format.ts';
import { parseNumber } from '#core/calc/parse-number.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([
  [0, '0'],
  [0.1 + 0.2, '0.3'],
  [0.000338178, '0.000338178'],
  [0.0003381783, '0.0003382'],
  [0.00001, '1×10⁻⁵'],
  [170.44, '170.44'],
  [2 / 3, '0.6667'],
  [-12.5, '−12.5'],
  [25134.637, '25\u202f135'],
  [2134569001, '2.135×10⁹'],
])('%d shows as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

test('a displayed number can be pasted back, to four figures', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e8, max: 1e8 }),
      fc.integer({ min: -16, max: 6 }),
      (digits, power) => {
        const value = digits * 10 ** power;
        const { value: read } = parseNumber(formatNumber(value));
        expect(Math.abs(read - value)).toBeLessThanOrEqual(5.0001e-4 * Math.abs(value));
      },
    ),
  );
});

test.each([
  [135, 'kN', '13.5 t'],
  [1.48, 'kN/m2', '148 kgf/m²'],
  [78.5, 'kN/m3', '7850 kgf/m³'],
  [25, 'MPa', '250 kg/cm²'],
  [200, 'kN/m2 soil', '2 kg/cm²'],
  [30, 'deg', '30°'],
])('%d %s is %s at 1 kN = 100 kgf', (value, unit, text) => {
  expect(formatQuantity({ value, unit }, 'kgf').replace('\u00a0', ' ')).toBe(text);
});

test('a unit is upright in TeX, and a value that is no number is never shown', () => {
  expect(quantityTex({ value: 2, unit: 'kN/m2' })).toBe('2\\;\\mathrm{kN/m^2}');
  expect(() => formatNumber(NaN)).toThrow(RangeError);
});
