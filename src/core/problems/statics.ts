import { baseShear, overturning } from '../actions/wind-resultants.ts';
import { height } from '../actions/wind-speed.ts';
import { formula, mechanics, variable } from '../calc/index.ts';
import { crackedSway } from '../safety/cracked-sway.ts';

/* The small steps of statics that join one calculator to the next in a problem. */

const lineLoad = variable('statics.lineLoad', 'g', 'kN/m');
const length = variable('statics.length', 'L', 'm');
const areaLoad = variable('statics.areaLoad', 'q', 'kN/m2');
const strip = variable('statics.strip', 's', 'm');

export const wholeLoadFormula = formula({
  id: 'statics-whole-load',
  result: variable('statics.wholeLoad', 'G', 'kN'),
  expression: 'g * L',
  where: { g: lineLoad, L: length },
  source: mechanics,
});

export const stripLoadFormula = formula({
  id: 'statics-strip-load',
  result: { ...lineLoad, tex: 'w' },
  expression: 'q * s',
  where: { q: areaLoad, s: strip },
  source: mechanics,
});

const force = variable('statics.force', 'N', 'kN');

export const columnForceFormula = formula({
  id: 'statics-column-force',
  result: force,
  expression: 'n * A * q',
  where: { n: variable('statics.slabs', 'n'), A: variable('statics.area', 'A', 'm2'), q: areaLoad },
  source: mechanics,
});

/** The 1000 turns kilonewtons into newtons. */
export const axialStressFormula = formula({
  id: 'statics-axial-stress',
  result: variable('statics.stress', '\\sigma_c', 'MPa'),
  expression: '1000 * N / a ** 2',
  where: { N: force, a: variable('statics.side', 'a', 'mm') },
  source: mechanics,
});

export const totalShorteningFormula = formula({
  id: 'statics-total-shortening',
  result: variable('statics.shortening', '\\Delta l', 'mm'),
  expression: 'loaded + dried',
  where: {
    loaded: variable('statics.underLoad', '\\Delta l_1', 'mm'),
    dried: variable('statics.byDrying', '\\Delta l_2', 'mm'),
  },
  source: mechanics,
});

/** The 1000 turns 1/mm into 1/m. */
export const curvatureByDepthFormula = formula({
  id: 'statics-curvature',
  result: variable('statics.curvature', '\\varphi', '1/m'),
  expression: '1000 * (ec / c)',
  where: {
    ec: variable('statics.edgeStrain', '\\varepsilon_c'),
    c: variable('statics.depth', 'c', 'mm'),
  },
  source: mechanics,
});

/** A uniform pressure's resultant acts halfway up. */
export const uniformOverturningFormula = formula({
  id: 'statics-overturning',
  result: overturning,
  expression: 'F * H / 2',
  where: { F: baseShear, H: height },
  source: mechanics,
});

export const softenedSwayFormula = formula({
  id: 'statics-softened-sway',
  result: crackedSway.outputs.sway,
  expression: 'gross / k',
  where: { gross: crackedSway.outputs.grossSway, k: crackedSway.outputs.factor },
  source: mechanics,
});
