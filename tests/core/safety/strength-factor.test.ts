import { solve } from '#core/calc/index.ts';
import { eccentricFactorAt, strengthFactor } from '#core/safety/strength-factor.ts';
import { expect, test } from 'vitest';

test.each([
  ['flexure', 0.9],
  ['tension', 0.9],
  ['shear', 0.85],
  ['seismic-shear', 0.75],
  ['compression', 0.65],
])('§6-4-4: %s takes %d whatever the axial force', (action, omega) => {
  expect(solve(strengthFactor, { action, axial: 700 }).outputs.omega).toBe(omega);
});

// N_C = 0.85 × 20 × 100 000 = 1700 kN.
test.each([
  [-170, 0.9, 'lowered'],
  [0, 0.9, 'within'],
  [340, 0.8, 'within'],
  [833, 0.655, 'within'],
  [850, 0.65, 'within'],
  [851, 0.65, 'raised'],
  [5000, 0.65, 'raised'],
])('eccentric compression of %d kN takes %d', (axial, omega, branch) => {
  const { outputs, steps } = solve(strengthFactor, { axial, fc: 20, area: 1e5 });
  expect(outputs.omega).toBeCloseTo(omega, 12);
  expect(eccentricFactorAt(axial / 1700)).toBeCloseTo(omega, 12);
  expect(steps.at(-1).label.key).toBe(`strength-factor.${branch}`);
});
