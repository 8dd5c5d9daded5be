import { solve } from '#core/calc/index.ts';
import { existingBuilding } from '#core/safety/existing-building.ts';
import { loadTest } from '#core/safety/load-test.ts';
import { expect, test } from 'vitest';

// The limit is 5000² / (20 000 × 250) = 5 mm.
const run = (inputs) => solve(loadTest, { span: 5000, depth: 250, first: 1, ...inputs });

test.each([
  [{ second: 6, residual: 4 }, 'stiff', true],
  [{ second: 6.01, residual: 4 }, 'repeatable', false],
  [{ second: 9, residual: 2 }, 'recovered', true],
  [{ second: 9, residual: 2.01 }, 'repeatable', false],
  [{ second: 9, residual: 1.6, repeat: true }, 'recovered', true],
  [{ second: 9, residual: 1.61, repeat: true }, 'rejected', false],
  [{ second: 3, residual: 1, repeat: true }, 'rejected', false],
  [{ second: 3, residual: 0, distress: true }, 'distressed', false],
  [{ second: 21, residual: 15, cantilever: true }, 'stiff', true],
  [{ second: 21.1, residual: 15, cantilever: true }, 'repeatable', false],
  [{ second: 1, residual: 0 }, 'stiff', true],
])('%j is %s', (inputs, verdict, accepted) => {
  expect(run(inputs).outputs).toMatchObject({ verdict, accepted });
});

test('the test load is 0.15 DL + 1.5 LL', () => {
  expect(run({ dead: 10, live: 4 }).outputs.testLoad).toBe(7.5);
});

test('readings that contradict each other are refused or flagged', () => {
  expect(() => run({ second: 0.9 })).toThrow(expect.objectContaining({ field: 'second' }));
  expect(run({ second: 3, residual: 2 }).warnings).toEqual([]);
  expect(run({ second: 3, residual: 2.1 }).warnings).toEqual([{ key: 'load-test.keptSagging' }]);
});

test.each([
  [15, 0.85],
  [16.49, 0.85],
  [16.5, 0.8],
  [17.99, 0.8],
  [18, 0.75],
  [40, 0.75],
])('concrete of %d MPa takes %d of the base shear', (fc, factor) => {
  expect(solve(existingBuilding, { fc, baseShear: 1000 }).outputs).toEqual({
    factor,
    reducedShear: 1000 * factor,
  });
});

test('concrete below the table is refused', () => {
  expect(() => solve(existingBuilding, { fc: 14.99 })).toThrow(
    expect.objectContaining({ field: 'fc' }),
  );
});
