import { solve } from '#core/calc/index.ts';
import { limitState } from '#core/safety/limit-state.ts';
import { expect, test } from 'vitest';

// w = 1.4 × 20 + 1.7 × 10 = 45 kN/m, so M = 90 kN·m and V = 90 kN.
const beam = { span: 4, dead: 20, live: 10 };
const run = (momentResistance, shearResistance) =>
  solve(limitState, { ...beam, momentResistance, shearResistance });

test('factors the load and reduces each resistance by its own Ω', () => {
  expect(run(200, 300).outputs).toMatchObject({
    load: 45,
    moment: 90,
    shear: 90,
    momentCapacity: 180,
    shearCapacity: 255,
    failureLoad: 100,
  });
});

test.each([
  [100, 200, true],
  [99.9, 200, false],
  [200, 90 / 0.85, true],
  [200, 105.8, false],
])('M_R = %d and V_R = %d: safe is %s', (moment, shear, safe) => {
  expect(run(moment, shear).outputs.safe).toBe(safe);
});

test.each([
  [200.1, 'ductile', 0],
  [200, 'brittle', 1],
  [150, 'brittle', 1],
])('V_R = %d against M_R = 200 is %s', (shear, failure, warnings) => {
  expect(run(200, shear).outputs.failure).toBe(failure);
  expect(run(200, shear).warnings).toHaveLength(warnings);
});
