import { solve } from '#core/calc/index.ts';
import { footing } from '#core/safety/footing.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

// The ratio reaches 2 at e = L/18, which is M = 200; the kern ends at M = 600.
const base = { axial: 1200, length: 3, width: 2, allowable: 200 };
const run = (inputs) => solve(footing, { ...base, ...inputs });

test.each([
  [0, 1.6, 'near-uniform'],
  [199.9, 1.6, 'near-uniform'],
  [200, 2, 'linear'],
  [599.9, 2, 'linear'],
  [600, 2, 'uplift'],
  [601, 2, 'uplift'],
])('M = %d takes the factor %d', (moment, factor, row) => {
  const { outputs, steps } = run({ moment });
  expect(outputs.limit).toBe(factor * 200);
  expect(steps.find(({ kind }) => kind === 'lookup').row).toBe(row);
});

test.each([
  [0, 1.6],
  [120, 1.8],
  [200, 2],
  [900, 2],
])('interpolated, M = %d takes %d', (moment, factor) => {
  expect(run({ moment, interpolate: true }).outputs.factor).toBeCloseTo(factor, 12);
});

test('a peak exactly on the limit is accepted, and one above it is not', () => {
  expect(run({ moment: 600 }).outputs).toMatchObject({
    maxStress: 400,
    minStress: 0,
    accepted: true,
  });
  expect(run({ moment: 601 }).outputs.accepted).toBe(false);
});

test.each([1800, -1800, 5000])('M = %d puts the resultant outside the base', (moment) => {
  expect(() => run({ moment })).toThrow(expect.objectContaining({ field: 'moment' }));
});

test('warns once more than half the base has lifted', () => {
  expect(run({ moment: 1200 }).warnings).toEqual([]);
  expect(run({ moment: 1201 }).warnings).toEqual([{ key: 'footing.mostlyLifted' }]);
});

test('the pressure balances the force and the moment, of either sign', () => {
  fc.assert(
    fc.property(
      between(10, 1e4),
      between(-0.499, 0.499),
      between(0.5, 20),
      between(0.5, 20),
      (axial, share, length, width) => {
        const moment = axial * share * length;
        const {
          maxStress: a,
          minStress: b,
          contactLength: c,
        } = run({ axial, moment, length, width }).outputs;
        expect((((a + b) / 2) * c * width) / axial).toBeCloseTo(1, 9);
        expect(0.5 - (c * (a + 2 * b)) / (3 * (a + b)) / length).toBeCloseTo(Math.abs(share), 9);
      },
    ),
  );
});
