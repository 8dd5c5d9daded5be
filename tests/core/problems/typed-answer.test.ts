import { readAnswer } from '#core/problems/typed-answer.ts';
import { expect, test } from 'vitest';
import typedNumbers from '../../fixtures/typed-numbers.json';

test.each(typedNumbers.cases.filter((entry) => 'value' in entry))(
  '$text, with and without a unit',
  ({ text, value }) => {
    expect(readAnswer(text, 'kN')).toEqual({ value });
    expect(readAnswer(`${text} kN`, 'kN')).toEqual({ value });
  },
);

test.each([
  ['5.7mm', 'mm', 5.7],
  ['0,57 cm', 'mm', 5.7],
  ['5.7e-3 m', 'mm', 5.7],
  ['٥٫٧ مم', 'mm', 5.7],
  ['مم ٥٫٧', 'mm', 5.7],
  ['12 طن', 'kN', 120],
  ['120000 N', 'kN', 120],
  ['150 kg/m2', 'kN/m2', 1.5],
  ['1.5 kPa', 'kN/m2', 1.5],
  ['١٫٥ كن/م٢', 'kN/m2', 1.5],
  ['2 kg/cm²', 'kN/m2 soil', 200],
  ['25 N/mm^2', 'MPa', 25],
  ['28.5 GPa', 'MPa', 28500],
  ['25 ميغا باسكال', 'MPa', 25],
  ['-90 KN.M', 'kN.m', -90],
  ['-90kNm', 'kN.m', -90],
  ['−9 t·m', 'kN.m', -90],
  ['9×10^7 N-mm', 'kN.m', 90],
  ['90 km/h', 'm/s', 25],
  ['٢٥ م/ثا', 'm/s', 25],
  ['0.0021/m', '1/m', 0.0021],
  ['0.002 1/m', '1/m', 0.002],
  ['2e-6 mm⁻¹', '1/m', 0.002],
  ['0.002 rad/m', '1/m', 0.002],
  ['5.4e-3 m4', 'mm4', 5.4e9],
  ['15%', '%', 15],
  ['85٪', '', 0.85],
  ['0.4 mm/m', '', 0.0004],
  ['V = 33.1 m/s', 'm/s', 33.1],
])('%s in %s', (text, unit, value) => {
  expect(readAnswer(text, unit)).toEqual({ value });
});

test('a bare number is in the unit that the field shows; a typed unit overrides it', () => {
  expect(readAnswer('12', 'kN', 'kgf')).toEqual({ value: 120 });
  expect(readAnswer('12 kN', 'kN', 'kgf')).toEqual({ value: 12 });
});

test.each([
  [' ', 'kN', 'empty'],
  ['1,333', 'kN', 'ambiguous'],
  ['1,333 kN', 'kN', 'ambiguous'],
  ['12 apples', 'kN', 'invalid'],
  ['kN', 'kN', 'invalid'],
  ['12 kN/', 'kN', 'invalid'],
  ['12 kN-', 'kN', 'invalid'],
  ['1e308 MN', 'kN', 'invalid'],
  ['9'.repeat(1e6), 'kN', 'invalid'],
  ['12 kN', 'kN/m', 'wrongUnit'],
  ['12 m', '', 'noUnit'],
])('case %# is explained', (text, unit, cause) => {
  expect(readAnswer(text, unit).fault.key).toBe(`answer.${cause}`);
});
