import { quantityIn } from '#core/calc/quantity-in.ts';
import { solve } from '#core/calc/index.ts';
import { coefficientFor, eurocodeCreep, strainsAt } from '#core/concrete/eurocode-creep.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

const run = (inputs) => solve(eurocodeCreep, inputs);
const step = (inputs, id) => quantityIn(run(inputs), id).value;
const stepIds = (inputs) => run(inputs).steps.map(({ id }) => id);

test.each([
  [50, 1],
  [100, 1],
  [150, 0.925],
  [200, 0.85],
  [250, 0.8],
  [300, 0.75],
  [400, 0.725],
  [500, 0.7],
  [900, 0.7],
])('Table 3.3 at %d mm gives %d', (notionalSize, kh) => {
  expect(run({ notionalSize }).details.shrinking.kh).toBeCloseTo(kh, 12);
});

test.each([
  [20, 60, 0.49],
  [20, 80, 0.3],
  [40, 40, 0.46],
  [60, 60, 0.3],
  [40, 100, 0],
])('Table 3.2 for C%d at %d per cent gives %d per mille', (strength, humidity, printed) => {
  expect(1000 * step({ fc: strength, humidity }, 'ec2-basic-drying')).toBeCloseTo(printed, 2);
});

test.each([
  [20, 30],
  [30, 33],
  [50, 37],
])('Table 3.1 gives C%d a modulus of %d GPa', (strength, printed) => {
  expect(step({ fc: strength }, 'ec2-mean-modulus') / 1000).toBeCloseTo(printed, 0);
});

test('the correction for strength starts above a mean of 35 MPa, without a jump', () => {
  expect(stepIds({ fc: 27 })).toContain('eurocode-creep.ordinary');
  expect(stepIds({ fc: 27.0001 })).toContain('eurocode-creep.strong');
  expect(run({ fc: 27.0001 }).outputs.coefficient).toBeCloseTo(
    run({ fc: 27 }).outputs.coefficient,
    4,
  );
});

test('the time constant is capped at 1500, or lower for strong concrete', () => {
  const thick = { notionalSize: 2000 };
  expect(step({ ...thick, fc: 25 }, 'ec2-delay')).toBe(1500);
  expect(step({ ...thick, fc: 132 }, 'ec2-delay-strong')).toBe(750);
  expect(step({ notionalSize: 100, humidity: 40, fc: 25 }, 'ec2-delay')).toBeCloseTo(400, 2);
});

test('there is no creep at the moment of loading, and an earlier age is refused', () => {
  expect(run({ loadingAge: 28, age: 28 }).outputs.coefficient).toBe(0);
  expect(() => run({ loadingAge: 28, age: 27.9 })).toThrow(
    expect.objectContaining({ field: 'age' }),
  );
});

test('only autogenous shrinkage comes before drying starts, or in saturated air', () => {
  const sealed = { fc: 30, loadingAge: 7, age: 25 };
  const autogenous = 50e-6 * (1 - 1 / Math.E);
  expect(run({ ...sealed, dryingAge: 28 }).outputs.shrinkage).toBeCloseTo(autogenous, 15);
  expect(run({ ...sealed, humidity: 100 }).outputs.shrinkage).toBeCloseTo(autogenous, 15);
  expect(run({ ...sealed, dryingAge: 24 }).outputs.shrinkage).toBeGreaterThan(1.01 * autogenous);
});

test.each([
  [{ humidity: 40 }, []],
  [{ humidity: 39 }, ['tooDry']],
  [{ fc: 12, stress: 1 }, []],
  [{ fc: 11, stress: 1 }, ['unusualStrength']],
  [{ fc: 90 }, []],
  [{ fc: 91 }, ['unusualStrength']],
  [{ fc: 20, stress: 9 }, []],
  [{ fc: 20, stress: 9.1 }, ['notLinear']],
  [{ fc: 20, stress: 9, loadingAge: 7 }, ['notLinear']],
])('%j warns of %j', (inputs, names) => {
  expect(run(inputs).warnings.map(({ key }) => key)).toEqual(
    names.map((name) => `eurocode-creep.${name}`),
  );
});

const members = fc.record({
  fc: between(12, 90),
  humidity: between(40, 90),
  notionalSize: between(50, 1000),
  loadingAge: between(1, 300),
  age: between(400, 20000),
});

test('creep grows with time, and falls with humidity, size, strength and age at loading', () => {
  fc.assert(
    fc.property(members, (inputs) => {
      const raised = (name) => run({ ...inputs, [name]: 1.1 * inputs[name] }).outputs.coefficient;
      const { coefficient } = run(inputs).outputs;
      expect(raised('age')).toBeGreaterThan(coefficient);
      for (const name of ['humidity', 'notionalSize', 'fc', 'loadingAge']) {
        expect(raised(name), name).toBeLessThan(coefficient);
      }
    }),
  );
});

test('the plots agree with the outputs, and only shrinkage precedes loading', () => {
  fc.assert(
    fc.property(members, (inputs) => {
      const solution = run(inputs);
      expect(coefficientFor(solution.inputs)).toBe(solution.outputs.coefficient);
      const { elastic, creep, shrinkage } = strainsAt(solution, inputs.age);
      expect(elastic + creep + shrinkage).toBeCloseTo(solution.outputs.totalStrain, 14);
      expect(strainsAt(solution, inputs.loadingAge / 2)).toMatchObject({ elastic: 0, creep: 0 });
    }),
  );
});
