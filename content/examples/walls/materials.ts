import { solve } from '#core/calc/index.ts';
import { wallMaterials } from '#core/walls/specimens.ts';

export const ends = solve(wallMaterials, {
  fc: 25,
  fy: 360,
  concreteStrain: 0.004,
  steelStrain: 0.035,
});
