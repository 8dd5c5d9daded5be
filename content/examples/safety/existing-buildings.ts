import { solve } from '#core/calc/index.ts';
import { loadTest } from '#core/safety/load-test.ts';

export const slab = solve(loadTest, {
  span: 6000,
  depth: 300,
  dead: 9,
  live: 3,
  first: 1.2,
  second: 9.6,
  residual: 2.4,
});
export const again = solve(loadTest, {
  ...slab.inputs,
  repeat: true,
  first: 0,
  second: 8,
  residual: 1.2,
});
