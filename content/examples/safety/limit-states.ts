import { solve } from '#core/calc/index.ts';
import { limitState } from '#core/safety/limit-state.ts';

export const beam = solve(limitState, {
  span: 5,
  dead: 24,
  live: 12,
  momentResistance: 220,
  shearResistance: 170,
});
