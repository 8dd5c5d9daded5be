import { solve } from '#core/calc/index.ts';
import { elasticModuli } from '#core/concrete/elastic-moduli.ts';
import { shearModulus } from '#core/concrete/shear-modulus.ts';
import { torsionConstant } from '#core/concrete/torsion-constant.ts';

export const concrete = solve(elasticModuli, { fc: 25, stress: 8 });
export const shear = solve(shearModulus, {
  modulus: concrete.outputs.instant,
  poisson: 0.2,
  stress: concrete.inputs.stress,
});
export const section = solve(torsionConstant, { width: 700, depth: 250 });
