import { calculate } from '#core/index.ts';
import { expect, test } from 'vitest';

test.each([
  ['dry', 25, 0],
  ['dry', 25.1, 1],
  ['moderate', 70, 1],
  ['moderate', 70.1, 2],
  ['humid', 45, 0],
  ['humid', 91, 2],
])('a %s climate and %d m need %d joints', (climate, length, joints) => {
  const { outputs } = calculate('expansion-joints', { climate, length });
  expect(outputs.joints).toBe(joints);
  expect(outputs.blockLength * (joints + 1)).toBeCloseTo(length, 10);
});

test.each([
  [1, 12],
  [2, 8.5],
])('a 200 mm slab, one of %d under a fresh one, carries %d kN/m²', (sharing, load) => {
  const { outputs } = calculate('construction-stage', {
    thickness: 0.2,
    siteLoad: 2,
    laterLoad: 4,
    sharing,
  });
  expect(outputs).toEqual({ duringCasting: load, inService: 9, ratio: load / 9 });
});

test.each([
  [600, 900, 900, 'earthquake'],
  [901, 900, 901, 'wind'],
  [900, 900, 900, 'either'],
])('wind %d and earthquake %d are never added', (wind, seismic, design, governing) => {
  expect(calculate('lateral-action', { wind, seismic }).outputs).toEqual({ design, governing });
});
