import { solve } from '#core/calc/index.ts';
import { wallReinforcement } from '#core/walls/reinforcement.ts';

export const groundFloor = solve(wallReinforcement, {
  length: 3000,
  thickness: 250,
  axial: 6000,
  moment: 1500,
});
export const shaken = solve(wallReinforcement, {
  ...groundFloor.inputs,
  axial: 1500,
  moment: 4000,
});
