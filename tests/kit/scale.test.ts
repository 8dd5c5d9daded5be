import { scaleOf, ticksOf } from '#components/kit/chart/scale.ts';
import { FRAME } from '#components/kit/chart/spec.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const axis = (domain, more) => ({ key: '', unit: '', domain, ...more });

test.each([
  [
    [0, 1.5],
    [0, 0.5, 1, 1.5],
  ],
  [
    [0, 0.3],
    [0, 0.1, 0.2, 0.3],
  ],
  [
    [-3985, 4445],
    [-2000, 0, 2000, 4000],
  ],
  [
    [100, -20],
    [0, 50, 100],
  ],
])('an axis over %j has round ticks', (domain, ticks) => {
  expect(ticksOf(axis(domain))).toEqual(ticks);
});

test('the corners of the axes are those of the frame, and a decade is an even step', () => {
  const { place } = scaleOf(axis([1, 100], { log: true }), axis([0, 2]), 200);
  const [right, base] = [FRAME.width - FRAME.right, 200 - FRAME.bottom];
  expect(place([1, 0])).toEqual([FRAME.left, base]);
  expect(place([100, 2])).toEqual([right, FRAME.top]);
  expect(place([10, 1])[0]).toBeCloseTo((FRAME.left + right) / 2);
});

test('a point is found again at its place', () => {
  const { place, pointAt } = scaleOf(axis([1, 1e4], { log: true }), axis([5, -5]), 176);
  const within = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(within(1, 1e4), within(-5, 5), (x, y) => {
      const found = pointAt(place([x, y]));
      expect(found[0]).toBeCloseTo(x, 6);
      expect(found[1]).toBeCloseTo(y, 6);
    }),
  );
});
