import {
  aci,
  formula,
  InputError,
  mechanics,
  message,
  variable,
  type Working,
} from '../calc/index.ts';
import { fc, STEEL_MODULUS, yieldStrainFormula } from './materials.ts';
import { steelResultant, type Wall } from './section.ts';
import {
  balancedDepthFormula,
  blockFactor,
  blockFactorFormula,
  blockLineFormula,
  balancedDepth,
  BLOCK_STRESS,
  DESIGN_STRAIN,
  designSection,
} from './strength.ts';
import {
  concreteForce,
  concreteMoment,
  length,
  steelForce,
  steelMoment,
  thickness,
} from './variables.ts';

const blockDepth = variable('wall.blockDepth', 'a', 'mm');
export const balancedEccentricity = variable('wall.balancedEccentricity', 'e_b', 'm');

export const blockDepthFormula = formula({
  id: 'wall-block-depth',
  result: blockDepth,
  expression: 'beta * cb',
  where: { beta: blockFactor, cb: balancedDepth },
  source: aci(),
});

export const blockForceFormula = formula({
  id: 'wall-block-force',
  result: concreteForce,
  expression: `${BLOCK_STRESS} * fc * a * t / 1000`,
  where: { fc, a: blockDepth, t: thickness },
  source: aci(),
});

export const blockMomentFormula = formula({
  id: 'wall-block-moment',
  result: concreteMoment,
  expression: 'Cc * ((L - a) / 2000)',
  where: { Cc: concreteForce, L: length, a: blockDepth },
  source: mechanics,
});

export const balancedEccentricityFormula = formula({
  id: 'wall-balanced-eccentricity',
  result: balancedEccentricity,
  expression: '(Mc + Ms) / (Cc + Ns)',
  where: { Mc: concreteMoment, Ms: steelMoment, Cc: concreteForce, Ns: steelForce },
  source: mechanics,
});

/** e_b in metres from mid-length, with its working. */
export function balancedEccentricityOf(wall: Wall, work: Working): number {
  const section = designSection(wall);
  const ey = work.apply(yieldStrainFormula, { fy: wall.fy, Es: STEEL_MODULUS });
  const cb = work.apply(balancedDepthFormula, { ey, d: section.depth });
  const beta = work.apply(blockFactorFormula, { b: work.apply(blockLineFormula, { fc: wall.fc }) });
  const a = work.apply(blockDepthFormula, { beta, cb });
  const Cc = work.apply(blockForceFormula, { fc: wall.fc, a, t: wall.thickness });
  const Mc = work.apply(blockMomentFormula, { Cc, L: wall.length, a });
  const steel = steelResultant(section, DESIGN_STRAIN, DESIGN_STRAIN / cb);
  const [Ns, Ms] = [steel.force / 1e3, steel.moment / 1e6];
  work.branch({ key: 'wall.sumSteelForce', source: mechanics, gives: [steelForce, Ns] });
  work.branch({ key: 'wall.sumSteelMoment', source: mechanics, gives: [steelMoment, Ms] });
  if (Cc + Ns <= 0) throw new InputError('ratio', message('wall.noBalance'));
  return work.apply(balancedEccentricityFormula, { Mc, Ms, Cc, Ns });
}
