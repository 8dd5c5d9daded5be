import { solve } from '#core/calc/index.ts';
import { combinations } from '#core/safety/combinations.ts';

export const column = solve(combinations, {
  dead: 300,
  live: 120,
  snow: 15,
  seismic: 240,
  ca: 0.3,
  importance: 1,
  rho: 1.1,
  f1: 0.5,
  f2: 0.2,
});
