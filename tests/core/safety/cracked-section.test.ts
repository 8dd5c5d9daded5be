import { solve } from '#core/calc/index.ts';
import { crackedSection } from '#core/safety/cracked-section.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';
import { refusedField, warningsOf } from '../../support/refusal.ts';

test.each([
  ['stress', 15],
  ['cracking', 10],
  ['deflection', 200000 / 23750],
  ['reduced', 9],
])('the %s check takes n = %d', (check, n) => {
  expect(
    solve(crackedSection, { check, fc: 25, reducedRatio: 9 }).outputs.modularRatio,
  ).toBeCloseTo(n, 10);
});

test('the stresses are in equilibrium and the section stays plane', () => {
  fc.assert(
    fc.property(
      between(100, 2000),
      between(100, 2000),
      between(0.001, 0.08),
      between(1, 900),
      (width, depth, ratio, moment) => {
        const steel = ratio * width * depth;
        const {
          neutralAxis: x,
          concreteStress,
          steelStress,
        } = solve(crackedSection, { width, depth, steel, moment }).outputs;
        const [push, pull] = [(concreteStress * width * x) / 2, steelStress * steel];
        expect(push / pull).toBeCloseTo(1, 9);
        expect(((push * 2 * x) / 3 + pull * (depth - x)) / (moment * 1e6)).toBeCloseTo(1, 9);
        expect(steelStress / 15 / (depth - x) / (concreteStress / x)).toBeCloseTo(1, 9);
      },
    ),
  );
});

// With n A_s / b = 100 and d = 400, x = 200 and σ_c = M / 10 and σ_s = 1.5 M.
test.each([
  [{ width: 300, depth: 400, steel: 2000, fc: 20, moment: 109 }, []],
  [{ width: 300, depth: 400, steel: 2000, fc: 20, moment: 111 }, ['cracked-section.notLinear']],
  [{ width: 300, depth: 400, steel: 2000, fc: 60, moment: 266 }, []],
  [{ width: 300, depth: 400, steel: 2000, fc: 60, moment: 267 }, ['cracked-section.steelYields']],
  [{ check: 'reduced', fc: 25 }, []],
  [{ check: 'reduced', fc: 24.9 }, ['cracked-section.tooWeak']],
])('%j warns of %j', (inputs, warnings) => {
  expect(warningsOf('cracked-section', inputs)).toEqual(warnings);
});

test('more steel than section is refused', () => {
  expect(refusedField('cracked-section', { width: 100, depth: 100, steel: 1e4 })).toBe('steel');
});
