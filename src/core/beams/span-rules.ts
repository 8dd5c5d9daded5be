import { beamPaper, formula, mechanics, variable } from '../calc/index.ts';
import {
  leftLength,
  leftLoad,
  percent,
  rightLength,
  rightLoad,
  spanLength as L,
  spanLoad as w,
  spanMoment,
  supportMoment,
} from './variables.ts';

/* The hand method's rules for a uniform load. `hand-solution.ts` adds a term for each point load. */

const source = beamPaper('3');
export const factoredDead = variable('beam.dead', 'g_u', 'kN/m');
export const factoredLive = variable('beam.live', 'p_u', 'kN/m');
export const stiffness = variable('beam.ei', 'I');
const pointForce = variable('beam.force', 'F', 'kN');
export const pointPosition = variable('beam.at', 'a', 'm');
export const reaction = variable('beam.reaction', 'R', 'kN');
const rotation = variable('beam.rotation', '\\theta', 'kN.m2');
const endForce = variable('beam.endForce', 'R_{AB}', 'kN');
const nearMoment = variable('beam.nearMoment', 'M_A', 'kN.m');
const farMoment = variable('beam.farMoment', 'M_B', 'kN.m');
const zeroShear = variable('beam.zeroShear', 'x', 'm');

export const spanLoadFormula = formula({
  id: 'beam-span-load',
  result: w,
  expression: 'g + p',
  where: { g: factoredDead, p: factoredLive },
  source,
});

export const uniformRotationFormula = formula({
  id: 'beam-rotation',
  result: rotation,
  expression: 'w * L ** 3 / 24',
  where: { w, L },
  source,
});

export const pointRotationFormula = formula({
  id: 'beam-point-rotation',
  result: rotation,
  expression: 'F * a * (L ** 2 - a ** 2) / (6 * L)',
  where: { F: pointForce, a: variable('beam.fromFarEnd', 'a', 'm'), L },
  source: mechanics,
});

export const threeMomentFormula = formula({
  id: 'three-moment',
  result: variable('beam.momentSide', 'L_1 M_A + 2\\,(L_1 + L_2)\\,M_B + L_2 M_C', 'kN.m2'),
  expression: '-(6 * (left + right))',
  where: {
    left: variable('beam.leftRotation', '\\theta_{BA}', 'kN.m2'),
    right: variable('beam.rightRotation', '\\theta_{BC}', 'kN.m2'),
  },
  source: mechanics,
});

export const cantileverMomentFormula = formula({
  id: 'beam-cantilever-moment',
  result: variable('beam.cantileverMoment', 'M', 'kN.m'),
  expression: '-(w * L ** 2 / 2)',
  where: { w, L },
  source: mechanics,
});

export const twoSpanMomentFormula = formula({
  id: 'two-span-moment',
  result: supportMoment,
  expression: '-((w1 * L1 ** 3 + w2 * L2 ** 3) / (8 * (L1 + L2)))',
  where: {
    w1: leftLoad,
    w2: rightLoad,
    L1: leftLength,
    L2: rightLength,
  },
  source,
});

export const redistributedMomentFormula = formula({
  id: 'redistributed-moment',
  result: variable('beam.redistributedMoment', "M'_B", 'kN.m'),
  expression: '(1 - D / 100) * M',
  where: { D: percent, M: supportMoment },
  source,
});

export const endForceFormula = formula({
  id: 'beam-end-force',
  result: endForce,
  expression: 'w * L / 2 + (Mf - Mn) / L',
  where: { w, L, Mn: nearMoment, Mf: farMoment },
  source,
});

export const zeroShearFormula = formula({
  id: 'beam-zero-shear',
  result: zeroShear,
  expression: 'R / w',
  where: { R: endForce, w },
  source,
});

export const spanMomentFormula = formula({
  id: 'beam-span-moment',
  result: spanMoment,
  expression: 'Mn + R * x - w * x ** 2 / 2',
  where: { Mn: nearMoment, R: endForce, x: zeroShear, w },
  source,
});
