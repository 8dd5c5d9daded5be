import { snowTable } from '#core/actions/snow.ts';
import { Working } from '#core/calc/working.ts';
import { calculate } from '#core/index.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';
import { warningsOf } from '../../support/refusal.ts';

const load = (altitude, slope = 0) => calculate('snow', { altitude, slope }).outputs.load;

test.each([
  [0, 0],
  [250, 0],
  [251, 0.001],
  [499, 0.249],
  [501, 0.2525],
  [1499, 2.7475],
  [1501, 2.754],
  [2500, 6.75],
])('Table 6-8 at %d m gives %d', (altitude, expected) => {
  expect(load(altitude)).toBeCloseTo(expected, 10);
});

test.each([
  [25, 1, []],
  [30, 0.9, []],
  [35, 0.8, []],
  [40, 0.7, []],
  [45, 0.6, []],
  [46, 0.58, ['snow.pastTable']],
  [75, 0, ['snow.pastTable']],
  [90, 0, ['snow.pastTable']],
])('a pitch of %d° keeps %d of the snow', (slope, factor, warnings) => {
  expect(load(800, slope)).toBeCloseTo(factor, 10);
  expect(warningsOf('snow', { slope })).toEqual(warnings);
});

test('the load never falls with altitude or rises with pitch, and the kgf column is 100 times it', () => {
  fc.assert(
    fc.property(between(0, 2400), between(0, 80), (h, slope) => {
      expect(load(h + 100, slope)).toBeGreaterThanOrEqual(load(h, slope));
      expect(load(h, slope + 10)).toBeLessThanOrEqual(load(h, slope));
      expect(new Working().lookUpBy(snowTable, { h }, 'kgf')).toBeCloseTo(100 * load(h), 8);
    }),
  );
});

test('snow and ice by depth', () => {
  expect(calculate('snow-depth', { depth: 0.4, ice: 0.05 }).outputs.load).toBeCloseTo(1.5, 10);
  expect(warningsOf('snow-depth', { unitWeight: 4, ice: 0.05 })).toEqual([]);
  expect(warningsOf('snow-depth', { unitWeight: 4.1, ice: 0.06 })).toHaveLength(2);
});
