import {
  calculator,
  condition,
  formula,
  holds,
  lecture,
  message,
  numberInput,
  variable,
} from '../calc/index.ts';
import { elasticStrainFormula, modulus, stress } from './elastic-moduli.ts';

const source = lecture('6-2');
const poisson = variable('shear-modulus.poisson', '\\nu');
const strain = variable('shear-modulus.strain', '\\varepsilon_l');
const lateralStrain = variable('shear-modulus.lateralStrain', '\\varepsilon_t');
const shear = variable('shear-modulus.shear', 'G', 'MPa');

const isUsualRatio = condition('0.1 <= nu <= 0.3', { nu: poisson });

/** Magnitudes: the two strains have opposite signs. */
export const lateralStrainFormula = formula({
  id: 'lateral-strain',
  result: lateralStrain,
  expression: 'nu * el',
  where: { nu: poisson, el: strain },
  source,
});

export const shearModulusFormula = formula({
  id: 'shear-modulus',
  result: shear,
  expression: 'E / (2 * (1 + nu))',
  where: { E: modulus, nu: poisson },
  source,
});

export const roughShearModulusFormula = formula({
  id: 'rough-shear-modulus',
  result: { ...shear, key: 'shear-modulus.rough' },
  expression: '0.42 * E',
  where: { E: modulus },
  source,
});

/** What follows from Poisson's ratio: the lateral strain and the shear modulus. */
export const shearModulus = calculator({
  id: 'shear-modulus',
  lesson: 'concrete/elastic-properties',
  inputs: {
    poisson: numberInput(poisson, { min: 0, max: 0.5, default: 0.2, slider: [0, 0.3, 0.01] }),
    modulus: numberInput(modulus, {
      min: 100,
      max: 250000,
      default: 28500,
      slider: [15000, 37500, 100],
    }),
    stress: numberInput(stress, { min: 0, max: 200, default: 10, slider: [1, 12, 0.5] }),
  },
  outputs: { shear, strain, lateralStrain },
  run({ poisson: nu, modulus: E, stress: s }, work) {
    // Zero is the value for limit-state design.
    if (nu > 0 && !holds(isUsualRatio, { nu })) work.warn('shear-modulus.unusual');
    const el = work.apply(
      elasticStrainFormula,
      { s, E },
      { label: message(strain.key), symbols: { result: strain.tex } },
    );
    const et = work.apply(lateralStrainFormula, { nu, el });
    const G = work.apply(shearModulusFormula, { E, nu });
    work.apply(roughShearModulusFormula, { E });
    return { outputs: { shear: G, strain: el, lateralStrain: et } };
  },
});
