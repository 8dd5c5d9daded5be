import { dynamicFactor } from '#core/actions/dynamic-factor.ts';
import { liveLoadReduction } from '#core/actions/live-load-reduction.ts';
import { solve } from '#core/calc/calculator.ts';
import { calculate } from '#core/index.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInputs } from '../../support/arbitrary.ts';
import { warningsOf } from '../../support/refusal.ts';

const outputs = (id, inputs) => calculate(id, inputs).outputs;

test('the load path ends with the floors’ whole load on the soil', () => {
  const path = outputs('load-path', { floors: 5, bay: 4, dead: 7, live: 2, footing: 2 });
  expect(path).toEqual({
    slabLoad: 9,
    beamLoad: 36,
    floorLoad: 144,
    columnLoad: 720,
    soilPressure: 180,
  });
});

describe('layers', () => {
  const floorWith = (finish) => [
    { thickness: finish / 20, unitWeight: 20, finish: true },
    { thickness: 0.2, unitWeight: 25 },
  ];

  test.each([
    ['plain', 1.5, 6.5],
    ['services', 2.5, 8],
    ['roof', 2.5, 8],
    ['roof', 4, 9],
  ])('a %s floor with %d kN/m² of finishes is designed for %d', (floor, finish, expected) => {
    const result = outputs('layers', { floor, layers: floorWith(finish) });
    expect(result.designLoad).toBeCloseTo(expected, 10);
    expect(result.load).toBeCloseTo(5 + finish, 10);
  });

  test.each([
    [{ material: 'sand', unitWeight: 15 }, []],
    [{ material: 'sand', unitWeight: 18.1 }, ['layers.offTable']],
    [{ material: 'render', unitWeight: 23, thickness: 0.02 }, []],
    [{ material: 'render', unitWeight: 23, thickness: 0.019 }, ['layers.thinRender']],
  ])('%j warns of %j', (layer, warnings) => {
    expect(warningsOf('layers', { layers: [layer] })).toEqual(warnings);
  });
});

describe('live loads', () => {
  test.each([
    [{ occupancy: 'school-corridors', assessed: 9 }, 5],
    [{ occupancy: 'operating-rooms', assessed: 2 }, 3],
    [{ occupancy: 'file-rooms', assessed: 7 }, 7],
    [{ occupancy: 'roof-used', typicalFloor: 1 }, 2],
    [{ occupancy: 'roof-used', typicalFloor: 3 }, 3],
  ])('Table 6-2: %j gives %d', (inputs, load) => {
    expect(outputs('occupancy-load', inputs).load).toBe(load);
  });

  test.each([
    [1, true, 1],
    [5, true, 5],
    [6, true, 5],
    [7, true, 5.5],
    [8, true, 6],
    [8, false, 8],
  ])('%d slabs (residential: %s) weigh as %d', (levels, residential, slabs) => {
    const inputs = { levels, residential, roofLive: 1, floorLive: 1, area: 1 };
    expect(outputs('live-load-reduction', inputs).total).toBeCloseTo(slabs, 10);
  });

  test('the take-down reaches the total, which lies between half and all of the load', () => {
    fc.assert(
      fc.property(anyInputs(liveLoadReduction.inputs), (inputs) => {
        const { outputs: result, details } = solve(liveLoadReduction, inputs);
        expect(details.slabs.at(-1).force).toBeCloseTo(result.total, 4);
        expect(result.total).toBeLessThanOrEqual(result.unreduced * (1 + 1e-12));
        expect(result.total).toBeGreaterThanOrEqual(result.unreduced / 2);
      }),
    );
  });

  test.each([
    [0.1, 6.01, true],
    [0.1, 6, false],
    [0.101, 7, false],
  ])(
    'a partition %d m thick at 15 kN/m³, under %d kN/m², may be ignored: %s',
    (thickness, live, negligible) => {
      expect(outputs('partition', { thickness, unitWeight: 15, live }).negligible).toBe(negligible);
    },
  );
});

describe('dynamic factor', () => {
  test('a lift doubles its load', () => {
    expect(outputs('dynamic-factor', { live: 40, lift: true })).toEqual({ factor: 2, load: 80 });
  });

  test('lies between 1 and 2, and depends on the loads only through their ratio', () => {
    fc.assert(
      fc.property(anyInputs(dynamicFactor.inputs), ({ length, dead, live }) => {
        const { factor } = outputs('dynamic-factor', { length, dead, live });
        expect(factor).toBeGreaterThan(1);
        expect(factor).toBeLessThan(2);
        fc.pre(live >= 0.02);
        expect(
          outputs('dynamic-factor', { length, dead: dead / 2, live: live / 2 }).factor,
        ).toBeCloseTo(factor, 10);
      }),
    );
  });
});
