import { redistribution } from '#core/beams/redistribution.ts';
import { solve } from '#core/calc/index.ts';

export const office = solve(redistribution, {
  tension: 1520,
  compression: 308,
  balanced: 3660,
  length: 6,
  dead: 22,
  live: 16,
});

const withSteel = (shareOfMost: number): typeof office =>
  solve(redistribution, { tension: 1800 * shareOfMost, balanced: 3600 });

export const fullSteel = withSteel(1);
export const twoThirds = withSteel(2 / 3);
export const oneThird = withSteel(1 / 3);
