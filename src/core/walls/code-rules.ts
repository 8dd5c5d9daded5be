import { condition, formula, mechanics, numberAt, variable, wallPaper } from '../calc/index.ts';
import { omega, strengthFactorTable } from '../safety/strength-factor.ts';
import { balancedEccentricity } from './balance.ts';
import { fc, fy } from './materials.ts';
import { boundaryLength, length, ratio, steelArea, thickness } from './variables.ts';

const source = wallPaper('4');

/** Percentages: the least steel in a wall, and the limits in a boundary column. */
export const LEAST_RATIO = 0.2;
export const COLUMN_RATIO = { least: 1, most: 2.5 };
/** The share of (N_u)max above which a small eccentricity needs boundary columns. */
export const HEAVY_LOAD = 0.5;
export const COMPRESSION_FACTOR = numberAt(strengthFactorTable, 'compression', 'omega');

export const factoredAxial = variable('wall.factoredAxial', 'N_u', 'kN');
export const factoredMoment = variable('wall.factoredMoment', 'M_u', 'kN.m');
export const grossArea = variable('wall.grossArea', 'A_g', 'mm2');
export const maxAxial = variable('wall.maxAxial', '(N_u)_{max}', 'kN');
export const axialRatio = variable('wall.axialRatio', 'r');
export const eccentricity = variable('wall.eccentricity', 'e', 'm');
export const minRatio = variable('wall.minRatio', '\\rho_{min}', '%');
export const minBoundaryLength = variable('wall.minBoundaryLength', 'l_{min}', 'mm');
export const maxBoundaryLength = variable('wall.maxBoundaryLength', 'l_{max}', 'mm');
export const wantedLength = variable('wall.wantedLength', 'l', 'mm');

export const grossAreaFormula = formula({
  id: 'wall-gross-area',
  result: grossArea,
  expression: 'L * t',
  where: { L: length, t: thickness },
  source: mechanics,
});

export const steelAreaFormula = formula({
  id: 'wall-steel-area',
  result: steelArea,
  expression: '(rho / 100) * Ag',
  where: { rho: ratio, Ag: grossArea },
  source: mechanics,
});

/** The paper's Equation 7. The 0.001 turns newtons into kilonewtons. */
export const maxAxialFormula = formula({
  id: 'wall-max-axial',
  result: maxAxial,
  expression: '0.8 * omega * (0.85 * fc * (Ag - As) + fy * As) * 0.001',
  where: { omega, fc, Ag: grossArea, As: steelArea, fy },
  source,
});

export const axialRatioFormula = formula({
  id: 'wall-axial-ratio',
  result: axialRatio,
  expression: 'Nu / Nmax',
  where: { Nu: factoredAxial, Nmax: maxAxial },
  source: wallPaper('6'),
});

export const eccentricityFormula = formula({
  id: 'wall-eccentricity',
  result: eccentricity,
  expression: 'Mu / Nu',
  where: { Mu: factoredMoment, Nu: factoredAxial },
  source: mechanics,
});

export const isAllowed = condition('Nu <= Nmax', { Nu: factoredAxial, Nmax: maxAxial });
export const isLarge = condition('e > eb', { e: eccentricity, eb: balancedEccentricity });
export const isHeavy = condition(`r > ${HEAVY_LOAD}`, { r: axialRatio });

export const minRatioFormula = formula({
  id: 'wall-min-ratio',
  result: minRatio,
  expression: `${LEAST_RATIO} + 0.4 * ((r - 0.5) / 0.5)`,
  where: { r: axialRatio },
  source,
  validity: [condition('0.5 <= r <= 1', { r: axialRatio })],
});

export const minBoundaryLengthFormula = formula({
  id: 'wall-boundary-least',
  result: minBoundaryLength,
  expression: '2 * t',
  where: { t: thickness },
  source,
});

export const maxBoundaryLengthFormula = formula({
  id: 'wall-boundary-most',
  result: maxBoundaryLength,
  expression: '0.2 * L',
  where: { L: length },
  source,
});

export const limitsAgree = condition('least <= most', {
  least: minBoundaryLength,
  most: maxBoundaryLength,
});

export const boundaryLengthFormula = formula({
  id: 'wall-boundary-length',
  result: boundaryLength,
  expression: 'max(least, min(l, most))',
  where: { least: minBoundaryLength, l: wantedLength, most: maxBoundaryLength },
  source,
});
