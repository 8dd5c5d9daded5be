import { solve } from '#core/calc/index.ts';
import { directionCombination, USUAL_PERCENT } from '#core/safety/direction-combination.ts';

export const corner = solve(directionCombination, { x: 320, y: 200 });
export const usual = solve(directionCombination, { ...corner.inputs, percent: USUAL_PERCENT });
