import { solve } from '#core/calc/index.ts';
import { combinations } from '#core/safety/combinations.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyInputs } from '../../support/arbitrary.ts';

const base = {
  dead: 100,
  live: 50,
  snow: 10,
  seismic: 40,
  ca: 0.2,
  importance: 1,
  rho: 1,
  f1: 0.5,
  f2: 0.2,
};
const run = (inputs) => solve(combinations, { ...base, ...inputs });
const valuesOf = (family, inputs) =>
  run(inputs)
    .details.all.filter((entry) => entry.family === family)
    .map(({ value }) => Number(value.toFixed(9)));
const warningsOf = (inputs) => run(inputs).warnings.map(({ key }) => key);

test('the two basic seismic rules give eight values, by hand', () => {
  expect(valuesOf('gravity')).toEqual([225]);
  expect(valuesOf('seismic')).toEqual([216.7, 128.7, 194.7, 106.7, 154, 66, 132, 44]);
});

test('the extremes match the closed form for any signs', () => {
  fc.assert(
    fc.property(anyInputs(combinations.inputs), (any) => {
      const i = { ...any, own: [] };
      const swing = Math.abs(0.5 * i.ca * i.importance * i.dead) + Math.abs(i.rho * i.seismic);
      const steady = [1.2 * i.dead + i.f1 * i.live + i.f2 * i.snow, 0.9 * i.dead];
      const added = 1.2 * i.imposed + 1.2 * i.ponding + 1.6 * i.earth + 1.3 * i.fluid;
      const { seismicMax, seismicMin, max, min, gravity } = solve(combinations, i).outputs;
      const allowed =
        1e-12 * Math.max(1, swing, ...Object.values(i).filter(Number.isFinite).map(Math.abs));
      expect(Math.abs(seismicMax - 1.1 * (Math.max(...steady) + swing) - added)).toBeLessThan(
        allowed,
      );
      expect(Math.abs(seismicMin - 1.1 * (Math.min(...steady) - swing) - added)).toBeLessThan(
        allowed,
      );
      expect(max).toBeGreaterThanOrEqual(Math.max(gravity, seismicMax));
      expect(min).toBeLessThanOrEqual(Math.min(gravity, seismicMin));
    }),
  );
});

test.each([
  ['imposed', 12],
  ['ponding', 12],
  ['earth', 16],
  ['fluid', 13],
])('10 of %s adds %d outside the 1.1, to the basic seismic rules only', (name, added) => {
  expect(run({ [name]: 10 }).outputs.seismicMax).toBeCloseTo(216.7 + added, 9);
  expect(run({ [name]: 10 }).outputs.gravity).toBe(225);
});

test('the special rules have no 1.1, ρ, E_v or snow, and apply only when asked for', () => {
  const special = { special: true, overstrength: 3, rho: 1.5 };
  expect(valuesOf('special')).toEqual([]);
  expect(valuesOf('special', special)).toEqual([265, 25, 210, -30]);
  expect(run(special).outputs).toMatchObject({ max: 265, min: -30, reverses: true });
  expect(run({}).outputs.reverses).toBe(false);
});

test('own combinations take signed factors and can govern', () => {
  const inputs = { wind: 200, own: [{ dead: 1, wind: -2 }, { dead: -1e-7 }, {}] };
  expect(valuesOf('own', inputs)).toEqual([-300, -1e-5, 0]);
  expect(run(inputs).outputs.min).toBe(-300);
  expect(run(inputs).outputs.seismicMin).toBeCloseTo(44, 9);
  expect(warningsOf(inputs)).toEqual([]);
});

test('wind and earthquake in one combination are refused', () => {
  expect(() => run({ own: [{}, { wind: 1, seismic: 1 }] })).toThrow(
    expect.objectContaining({ field: 'own', path: 'own.1.wind' }),
  );
});

test.each([
  [{ f1: 1, f2: 0.7 }, []],
  [{ f1: 0.8 }, ['combinations.oddF1']],
  [{ f2: 0.5 }, ['combinations.oddF2']],
  [{ wind: 5 }, ['combinations.windUnused']],
])('%j warns of %j', (inputs, warnings) => {
  expect(warningsOf(inputs)).toEqual(warnings);
});
