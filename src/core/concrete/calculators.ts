import { creep } from './creep.ts';
import { elasticModuli } from './elastic-moduli.ts';
import { eurocodeCreep } from './eurocode-creep.ts';
import { notionalThickness } from './notional-thickness.ts';
import { shearModulus } from './shear-modulus.ts';
import { shrinkage } from './shrinkage.ts';
import { thermal } from './thermal.ts';
import { torsionConstant } from './torsion-constant.ts';

export const concreteCalculators = [
  elasticModuli,
  shearModulus,
  torsionConstant,
  thermal,
  notionalThickness,
  shrinkage,
  creep,
  eurocodeCreep,
];
