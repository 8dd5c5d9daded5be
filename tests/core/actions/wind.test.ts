import { zoneTable } from '#core/actions/wind-speed.ts';
import { wind } from '#core/actions/wind.ts';
import { solve } from '#core/calc/calculator.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInputs } from '../../support/arbitrary.ts';
import { warningsOf } from '../../support/refusal.ts';

const outputs = (inputs) => solve(wind, inputs).outputs;

test.each([
  [10, 10, 1],
  [10.01, 5, 1.35],
  [5, 19.99, 1.35],
  [5, 20, 1.45],
  [24, 12, 1.45],
])('a facade of %d by %d m divides the gust by %d', (height, width, divisor) => {
  expect(outputs({ gust: 40, height, width }).designSpeed).toBeCloseTo(40 / divisor, 10);
});

test.each([
  [3, 1.3],
  [4, 1.3],
  [5, 1.05],
  [6, 0.93],
  [20, 0.65],
  [21, 0.65],
])('Table 6-6: %d sides give %d', (sides, factor) => {
  expect(outputs({ sides }).shapeFactor).toBeCloseTo(factor, 10);
});

test('Table 6-7, the height factor and the second method', () => {
  expect(['exposed', 'normal', 'sheltered'].map((site) => outputs({ site }).siteFactor)).toEqual([
    1.3, 1, 0.8,
  ]);
  expect(outputs({ height: 4 }).heightFactor).toBe(1);
  expect(outputs({ height: 45 }).heightFactor).toBeCloseTo(1.5, 10);
  expect(outputs({ gust: 40 }).threeSecondGust).toBeCloseTo(46, 10);
});

test('Table 6-5 is V²/16 kgf/m², with its speeds in both units', () => {
  for (const { cells } of zoneTable.rows) {
    expect(cells.gust ** 2 / 1600).toBeCloseTo(cells.pressure, 2);
    expect(Math.abs(cells.kmh / 3.6 - cells.gust)).toBeLessThan(0.1);
  }
});

test.each([
  [50, 12.5, []],
  [50.1, 20, ['wind.tooTall']],
  [40, 9.9, ['wind.tooSlender']],
  [60, 10, ['wind.tooTall', 'wind.tooSlender']],
])('%d by %d m warns of %j', (height, width, warnings) => {
  expect(warningsOf('wind', { height, width })).toEqual(warnings);
});

test('shear and overturning equal a sum over thin strips, and the floor forces add up to the shear', () => {
  fc.assert(
    fc.property(anyInputs(wind.inputs), (inputs) => {
      const { outputs: result, details } = solve(wind, inputs);
      const strip = inputs.height / 4000;
      let [shear, moment] = [0, 0];
      for (let h = strip / 2; h < inputs.height; h += strip) {
        const force =
          result.basePressure * Math.max(1, 2.5 - 105 / (h + 60)) * inputs.width * strip;
        shear += force;
        moment += force * h;
      }
      expect(result.baseShear / shear).toBeCloseTo(1, 5);
      expect(result.overturning / moment).toBeCloseTo(1, 5);
      expect(details.floors.reduce((sum, { force }) => sum + force, 0) / shear).toBeCloseTo(1, 5);
    }),
  );
});
