import { solve } from '#core/calc/index.ts';
import { memberStiffness } from '#core/safety/member-stiffness.ts';
import { crackedSway } from '#core/safety/cracked-sway.ts';

export const link = solve(memberStiffness, {
  member: 'coupling-beam',
  torsion: 'essential',
  width: 250,
  depth: 800,
});
export const wall = solve(crackedSway, {
  height: 21,
  length: 4.5,
  thickness: 0.25,
  force: 300,
  fc: 25,
});
