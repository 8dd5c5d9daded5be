import { calculate, calculators, InputError } from '#core/index.ts';
import { expect, test } from 'vitest';
import { refusedField } from '../support/refusal.ts';

test('inputs left out take their defaults', () => {
  for (const { id, inputs } of calculators) {
    const defaults = Object.fromEntries(
      Object.entries(inputs).map(([name, spec]) => [name, spec.default]),
    );
    expect(calculate(id)).toEqual(calculate(id, defaults));
  }
});

test('a result is plain data, with nothing but outputs, steps and warnings', () => {
  const result = calculate('wind');
  expect(Object.keys(result)).toEqual(['outputs', 'steps', 'warnings']);
  expect(JSON.parse(JSON.stringify(result))).toEqual(result);
});

test('a misspelt input, an unknown calculator and inputs that are no object are refused', () => {
  expect(refusedField('wind', { heigth: 30 })).toBe('heigth');
  expect(refusedField('wind', JSON.parse('{"__proto__": 1}'))).toBe('__proto__');
  expect(refusedField('constructor', {})).toBe('id');
  expect(refusedField('wind', null)).toBe('inputs');
});

test('an error names the field, the place in a list and the cause', () => {
  const run = () => calculate('layers', { layers: [{}, { thickness: -1 }] });
  expect(run).toThrow(InputError);
  expect(run).toThrow(expect.objectContaining({ field: 'layers', path: 'layers.1.thickness' }));
  expect(run).toThrow(/^layers\.1\.thickness: out of range \(min 0\.0001 m, max 5 m\)$/);
});
