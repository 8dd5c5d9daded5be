import { conclusionsAt } from '#core/beams/conclusions.ts';
import { countMatches, HALF_LOAD } from '#core/beams/study.ts';
import { expect, test } from 'vitest';

const byId = (share) => Object.fromEntries(conclusionsAt(share).map((claim) => [claim.id, claim]));

test('the half load reproduces every cell; equal loads keep only the second stage whole', () => {
  expect(countMatches(HALF_LOAD)).toEqual({ matching: 300, all: 300 });
  expect(countMatches(1).matching).toBeGreaterThanOrEqual(6 * 20);
  expect(countMatches(1).matching).toBeLessThan(300);
});

test('under the half load, the ranges are those that the paper prints', () => {
  expect(byId(HALF_LOAD)).toMatchObject({
    longerSafe: { least: 1.05, most: 1.58, holds: true },
    meanEnough: { least: 0.93, most: 1.19, holds: false },
    meanShort: { least: 0.87, holds: true },
    longLow: { least: 0.9, most: 0.99, holds: true },
    shortSurplus: { most: 1.98, holds: true },
    widerLimit: { least: 1.02, holds: true },
    heavyLive: { holds: true },
  });
});

test('equal loads remove the shortfall at the support, and leave the second stage alone', () => {
  const equal = byId(1);
  expect(equal.meanShort).toMatchObject({ least: 0.99, holds: false });
  expect(equal.meanEnough.holds).toBe(true);
  expect(equal.widerLimit).toEqual(byId(HALF_LOAD).widerLimit);
});
