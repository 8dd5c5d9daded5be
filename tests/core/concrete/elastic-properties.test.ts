import { solve } from '#core/calc/index.ts';
import { elasticModuli } from '#core/concrete/elastic-moduli.ts';
import { shearModulus } from '#core/concrete/shear-modulus.ts';
import { torsionConstant } from '#core/concrete/torsion-constant.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

const J = (width, depth) => solve(torsionConstant, { width, depth }).outputs.constant;

test('the moduli at 25 MPa, and the lecture’s 25 135 MPa at 28', () => {
  expect(solve(elasticModuli, { fc: 25 }).outputs).toEqual({
    instant: 28500,
    deflection: 23750,
    longTerm: 9500,
  });
  expect(solve(elasticModuli, { fc: 28 }).outputs.deflection).toBeCloseTo(25135, 0);
});

test('the long-term modulus is a third of the instant one, whatever the stress', () => {
  fc.assert(
    fc.property(between(1, 200), between(0, 200), (strength, stress) => {
      const { outputs, details } = solve(elasticModuli, { fc: strength, stress });
      expect(3 * outputs.longTerm).toBeCloseTo(outputs.instant, 6);
      expect(details.strains.longTerm).toBeCloseTo(3 * details.strains.instant, 12);
    }),
  );
});

test.each([
  [10.99, []],
  [11, ['elastic-moduli.notLinear']],
])('a stress of %d MPa on 20 MPa concrete warns of %j', (stress, keys) => {
  expect(solve(elasticModuli, { fc: 20, stress }).warnings.map(({ key }) => key)).toEqual(keys);
});

test.each([
  [0, 15000, 0],
  [0.09, 13761.47, 1],
  [0.1, 13636.36, 0],
  [0.2, 12500, 0],
  [0.3, 11538.46, 0],
  [0.31, 11450.38, 1],
])('a Poisson’s ratio of %d gives G = %d and %d warnings', (poisson, shear, count) => {
  const { outputs, warnings } = solve(shearModulus, { poisson, modulus: 30000, stress: 9 });
  expect(outputs.shear).toBeCloseTo(shear, 1);
  expect(outputs.lateralStrain).toBeCloseTo(poisson * 0.0003, 12);
  expect(warnings).toHaveLength(count);
});

test('J does not depend on which way up the section is, and goes with the fourth power of size', () => {
  fc.assert(
    fc.property(between(10, 2000), between(10, 2000), (b, h) => {
      expect(J(h, b)).toBe(J(b, h));
      expect(J(2 * b, 2 * h) / J(b, h)).toBeCloseTo(16, 10);
    }),
  );
});

/** Saint-Venant's series for a rectangle of sides 1 and `ratio`. */
function exactJ(ratio) {
  const sum = [1, 3, 5, 7].reduce(
    (total, n) => total + Math.tanh((n * Math.PI * ratio) / 2) / n ** 5,
    0,
  );
  return (ratio / 3) * (1 - (192 * sum) / (Math.PI ** 5 * ratio));
}

test('J is within 0.5% of elasticity from a ratio of 2, and about 12% low for a square', () => {
  for (const ratio of [2, 3, 5, 20]) expect(J(1, ratio) / exactJ(ratio)).toBeCloseTo(1, 2);
  expect(J(1, 1) / exactJ(1)).toBeCloseTo(0.88, 2);
});
