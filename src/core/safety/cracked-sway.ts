import {
  calculator,
  choiceInput,
  formula,
  mechanics,
  message,
  numberInput,
  variable,
} from '../calc/index.ts';
import { instantModulusFormula, strength } from '../concrete/elastic-moduli.ts';
import {
  grossInertiaFormula,
  modelInertiaFormula,
  stiffnessFactor,
  stiffnessTable,
} from './member-stiffness.ts';

const height = variable('cracked-sway.height', 'H', 'm');
const length = variable('cracked-sway.length', 'L', 'm');
const thickness = variable('cracked-sway.thickness', 't', 'm');
const force = variable('cracked-sway.force', 'F', 'kN');
const inertia = { ...modelInertiaFormula.result, unit: 'm4' } as const;
const grossInertia = { ...grossInertiaFormula.result, unit: 'm4' } as const;
const sway = variable('cracked-sway.sway', '\\Delta', 'mm');
const grossSway = variable('cracked-sway.grossSway', '\\Delta_g', 'mm');

/** Below this height over length, the shear deformation left out is about a tenth of the sway or more. */
const SLENDER = 2.5;

/** kN, m, MPa and m⁴ give millimetres as they stand. */
export const cantileverSwayFormula = formula({
  id: 'cantilever-sway',
  result: sway,
  expression: 'F * H ** 3 / (3 * E * I)',
  where: { F: force, H: height, E: instantModulusFormula.result, I: inertia },
  source: mechanics,
});

/** The bending sway of a wall fixed at its base and pushed at its top, uncracked and cracked. */
export const crackedSway = calculator({
  id: 'cracked-sway',
  lesson: 'safety/modelling',
  inputs: {
    member: choiceInput(
      'cracked-sway.member',
      ['large-eccentricity', 'small-eccentricity'],
      'large-eccentricity',
    ),
    height: numberInput(height, { min: 1, max: 300, default: 24, slider: [9, 36, 0.5] }),
    length: numberInput(length, { min: 0.3, max: 50, default: 5, slider: [2, 8, 0.1] }),
    thickness: numberInput(thickness, {
      min: 0.05,
      max: 3,
      default: 0.25,
      slider: [0.15, 0.5, 0.01],
    }),
    force: numberInput(force, { min: 0, max: 1e6, default: 400, slider: [0, 1000, 10] }),
    fc: numberInput(strength, { min: 1, max: 200, default: 25, slider: [15, 45, 0.5] }),
  },
  outputs: { grossSway, sway, factor: stiffnessFactor },
  run({ member, height: H, length: L, thickness: t, force: F, fc }, work) {
    if (H / L < SLENDER) work.warn('cracked-sway.squat');
    const E = work.apply(instantModulusFormula, { fc });
    const I = work.apply(
      { ...grossInertiaFormula, result: grossInertia },
      { b: t, h: L },
      { symbols: { b: thickness.tex, h: length.tex } },
    );
    const uncracked = work.apply(
      cantileverSwayFormula,
      { F, H, E, I },
      {
        id: 'gross-sway',
        label: message(grossSway.key),
        symbols: { result: grossSway.tex, I: grossInertia.tex },
      },
    );
    const k = work.lookUp(stiffnessTable, member, 'factor');
    const Ie = work.apply({ ...modelInertiaFormula, result: inertia }, { k, I });
    return {
      outputs: {
        grossSway: uncracked,
        sway: work.apply(cantileverSwayFormula, { F, H, E, I: Ie }),
        factor: k,
      },
    };
  },
});
