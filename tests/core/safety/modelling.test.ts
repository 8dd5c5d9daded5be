import { calculate } from '#core/index.ts';
import { expect, test } from 'vitest';
import { warningsOf } from '../../support/refusal.ts';

// 300 × 600 mm: I = 5.4e9 mm⁴, and J = (1 − 0.315) × 5.4e9 mm⁴.
const section = (inputs) =>
  calculate('member-stiffness', { width: 300, depth: 600, ...inputs }).outputs;

test.each([
  ['large-eccentricity', 0.6],
  ['small-eccentricity', 0.8],
  ['beam', 0.6],
  ['coupling-beam', 0.4],
  ['tee-beam', 1],
])('§6-7: %s keeps %d of I', (member, share) => {
  expect(section({ member }).inertia / 5.4e9).toBeCloseTo(share, 12);
});

test.each([
  ['essential', 0.5],
  ['ignored', 0],
  ['included', 0.5],
])('§6-7: %s torsion keeps %d of J', (torsion, share) => {
  expect(section({ torsion }).torsionConstant / (0.685 * 5.4e9)).toBeCloseTo(share, 12);
});

test.each([
  ['large-eccentricity', 0.6],
  ['small-eccentricity', 0.8],
])('a wall with %s sways as a cantilever worked in N and mm', (member, share) => {
  const { outputs } = calculate('cracked-sway', {
    member,
    height: 20,
    length: 4,
    thickness: 0.3,
    force: 100,
    fc: 25,
  });
  const expected = (100e3 * 20000 ** 3) / (3 * 28500 * ((300 * 4000 ** 3) / 12));
  expect(outputs.grossSway).toBeCloseTo(expected, 9);
  expect(outputs.sway).toBeCloseTo(expected / share, 9);
});

test('a squat wall is flagged', () => {
  expect(warningsOf('cracked-sway', { height: 10, length: 4 })).toEqual([]);
  expect(warningsOf('cracked-sway', { height: 9.9, length: 4 })).toEqual(['cracked-sway.squat']);
});
