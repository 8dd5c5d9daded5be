import { solve, valueOf } from '#core/calc/index.ts';
import { notionalThickness, notionalThicknessFormula } from '#core/concrete/notional-thickness.ts';
import { shrinkage } from '#core/concrete/shrinkage.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

const sections = (p, q) => [
  [{ shape: 'circle', radius: p }, Math.PI * p * p, 2 * Math.PI * p],
  [{ shape: 'ring', wall: p }, Math.PI * ((p + q) ** 2 - q * q), 2 * Math.PI * (p + 2 * q)],
  [{ shape: 'square', side: p }, p * p, 4 * p],
  [{ shape: 'rectangle', width: p, depth: q }, p * q, 2 * (p + q)],
  [{ shape: 'slab', thickness: p }, p * q, 2 * q],
];

test('each row of Table 6-10 is the area over half the exposed perimeter', () => {
  fc.assert(
    fc.property(between(20, 2000), between(20, 2000), (p, q) => {
      for (const [inputs, A, u] of sections(p, q)) {
        const { notionalSize } = solve(notionalThickness, inputs).outputs;
        expect(notionalSize, inputs.shape).toBeCloseTo(
          valueOf(notionalThicknessFormula, { A, u }),
          6,
        );
      }
    }),
  );
});

test('the lecture’s 600 mm column is notionally 300 mm thick', () => {
  expect(solve(notionalThickness, { shape: 'square', side: 600 }).outputs.notionalSize).toBe(300);
});

test.each([
  [0, 1],
  [0.0125, 0.8],
  [0.05, 0.5],
])('a steel ratio of %d leaves %d of the shrinkage', (steelRatio, kp) => {
  const { outputs } = solve(shrinkage, {
    basic: 4e-4,
    kb: 1,
    kd: 1,
    kt: 1,
    length: 10000,
    steelRatio,
  });
  expect(outputs.kp).toBeCloseTo(kp, 12);
  expect(outputs.shortening).toBeCloseTo(4 * kp, 12);
});

test.each([
  [{ basic: 0 }, []],
  [{ basic: 5e-4 }, []],
  [{ basic: 5.1e-4 }, ['shrinkage.pastChart']],
  [{ steelRatio: 0.08 }, []],
  [{ steelRatio: 0.081 }, ['shrinkage.muchSteel']],
])('%j warns of %j', (inputs, keys) => {
  expect(solve(shrinkage, inputs).warnings.map(({ key }) => key)).toEqual(keys);
});
