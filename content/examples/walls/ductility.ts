import { solve } from '#core/calc/index.ts';
import { wallDuctility } from '#core/walls/ductility.ts';
import { wallSway } from '#core/walls/sway.ts';

export const stairWall = solve(wallDuctility, { axial: 1200 });
export const wholeWall = solve(wallSway, {
  ductility: stairWall.outputs.ductility,
  height: 18,
  hingeLength: 1.5,
});
