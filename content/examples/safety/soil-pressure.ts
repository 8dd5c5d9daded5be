import { solve } from '#core/calc/index.ts';
import { footing } from '#core/safety/footing.ts';

export const trial = solve(footing, {
  axial: 1500,
  moment: 900,
  length: 3,
  width: 2.5,
  allowable: 200,
});
export const longer = solve(footing, { ...trial.inputs, length: 3.8 });
