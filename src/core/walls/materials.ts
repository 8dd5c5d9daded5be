import { condition, formula, valueOf, variable, wallPaper } from '../calc/index.ts';
import type { Corner } from './law.ts';

const source = wallPaper('2');

/** MPa. */
export const STEEL_MODULUS = 200_000;
/** The strains at which the steel starts to harden, reaches f_u, starts to neck, and breaks. */
export const STEEL = { hardening: 0.02, strongest: 0.05, necking: 0.08, rupture: 0.1 } as const;
/** In multiples of ε₀: where the parabola is sampled, where softening ends, and failure. */
export const CONCRETE = { chords: [0, 0.2, 0.4, 0.6, 0.8, 0.9, 1], softened: 4, crushed: 10 };
/** The share of f′c that softened concrete keeps. */
const RESIDUAL = 0.2;

export const fc = variable('wall.fc', "f'_c", 'MPa');
export const fy = variable('wall.fy', 'f_y', 'MPa');
export const concreteModulus = variable('wall.concreteModulus', 'E_c', 'MPa');
export const peakStrain = variable('wall.peakStrain', '\\varepsilon_0');
export const yieldStrain = variable('wall.yieldStrain', '\\varepsilon_y');
export const steelStrength = variable('wall.steelStrength', 'f_u', 'MPa');
export const concreteStrain = variable('wall.concreteStrain', '\\varepsilon_c');
export const steelStrain = variable('wall.steelStrain', '\\varepsilon_s');
export const concreteStress = variable('wall.concreteStress', '\\sigma_c', 'MPa');
export const steelStress = variable('wall.steelStress', '\\sigma_s', 'MPa');

export const concreteModulusFormula = formula({
  id: 'wall-concrete-modulus',
  result: concreteModulus,
  expression: '4700 * sqrt(fc)',
  where: { fc },
  source: wallPaper('5'),
});

export const peakStrainFormula = formula({
  id: 'wall-peak-strain',
  result: peakStrain,
  expression: '2 * fc / Ec',
  where: { fc, Ec: concreteModulus },
  source,
});

export const isRising = condition('e <= e0', { e: concreteStrain, e0: peakStrain });

export const parabolaFormula = formula({
  id: 'wall-parabola',
  result: concreteStress,
  expression: '(2 * (e / e0) - (e / e0) ** 2) * fc',
  where: { e: concreteStrain, e0: peakStrain, fc },
  source,
  validity: [isRising],
});

export const yieldStrainFormula = formula({
  id: 'wall-yield-strain',
  result: yieldStrain,
  expression: 'fy / Es',
  where: { fy, Es: variable('wall.steelModulus', 'E_s', 'MPa') },
  source,
});

export const steelStrengthFormula = formula({
  id: 'wall-steel-strength',
  result: steelStrength,
  expression: '1.25 * fy',
  where: { fy },
  source,
});

export function peakStrainOf(strength: number): number {
  const Ec = valueOf(concreteModulusFormula, { fc: strength });
  return valueOf(peakStrainFormula, { fc: strength, Ec });
}

export function yieldStrainOf(yieldStress: number): number {
  return valueOf(yieldStrainFormula, { fy: yieldStress, Es: STEEL_MODULUS });
}

/** Unconfined concrete from zero strain to crushing. It carries no tension. */
export function concreteCorners(strength: number): Corner[] {
  const e0 = peakStrainOf(strength);
  return [
    ...CONCRETE.chords.map((share): Corner => {
      const e = share * e0;
      return [e, valueOf(parabolaFormula, { e, e0, fc: strength })];
    }),
    [CONCRETE.softened * e0, RESIDUAL * strength],
    [CONCRETE.crushed * e0, RESIDUAL * strength],
  ];
}

/** Steel from zero strain to rupture, in tension or compression alike. */
export function steelCorners(yieldStress: number): Corner[] {
  const fu = valueOf(steelStrengthFormula, { fy: yieldStress });
  return [
    [0, 0],
    [yieldStrainOf(yieldStress), yieldStress],
    [STEEL.hardening, yieldStress],
    [STEEL.strongest, fu],
    [STEEL.necking, fu],
    [STEEL.rupture, 0],
  ];
}
