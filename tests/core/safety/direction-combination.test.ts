import { solve } from '#core/calc/index.ts';
import { directionCombination, effectAtAngle } from '#core/safety/direction-combination.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

test.each([
  [400, 300],
  [300, 400],
  [-400, 300],
  [300, -400],
])('%d and %d give 640 by the lecture and 500 by SRSS', (x, y) => {
  expect(solve(directionCombination, { x, y }).outputs).toEqual({
    percentageRule: 640,
    srss: 500,
    oneDirection: 400,
  });
});

test('another share is used, and flagged', () => {
  const { outputs, warnings } = solve(directionCombination, { x: 400, y: 300, percent: 30 });
  expect(outputs.percentageRule).toBe(490);
  expect(warnings).toHaveLength(1);
});

test('SRSS is the effect of shaking along the worst line', () => {
  fc.assert(
    fc.property(between(1, 500), between(-500, 500), (x, y) => {
      const worst = Math.max(
        ...Array.from({ length: 720 }, (_, half) => effectAtAngle(x, y, half / 2)),
      );
      expect(worst / solve(directionCombination, { x, y }).outputs.srss).toBeCloseTo(1, 4);
    }),
  );
});
