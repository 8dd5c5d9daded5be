import { formula, holds, mechanics, variable, Working } from '../calc/index.ts';
import { isAboveTenMetres } from './wind-pressure.ts';
import { height, width } from './wind-speed.ts';

/* The pressure is W₀·K_h(h), so force and moment are W₀·D times integrals of K_h, taken in closed form. */

export const basePressure = variable('wind.basePressure', 'W_0', 'kN/m2');
export const baseShear = variable('wind.baseShear', 'F', 'kN');
export const overturning = variable('wind.overturning', 'M', 'kN.m');
const logTerm = variable('wind.logTerm', '\\lambda');
const profileArea = variable('wind.profileArea', 'A_h', 'm');
const profileMoment = variable('wind.profileMoment', 'S_h', 'm2');

export const logTermFormula = formula({
  id: 'wind-log-term',
  result: logTerm,
  expression: 'ln((H + 60) / 70)',
  where: { H: height },
  source: mechanics,
});

export const profileAreaFormula = formula({
  id: 'wind-profile-area',
  result: profileArea,
  expression: '10 + 2.5 * (H - 10 - 42 * lambda)',
  where: { H: height, lambda: logTerm },
  source: mechanics,
});

export const profileMomentFormula = formula({
  id: 'wind-profile-moment',
  result: profileMoment,
  expression: '1.25 * H ** 2 - 75 - 105 * (H - 10 - 60 * lambda)',
  where: { H: height, lambda: logTerm },
  source: mechanics,
});

const lowWhere = { where: { H: height }, source: mechanics };
export const lowAreaFormula = formula({
  id: 'wind-low-area',
  result: profileArea,
  expression: 'H',
  ...lowWhere,
});
export const lowMomentFormula = formula({
  id: 'wind-low-moment',
  result: profileMoment,
  expression: 'H ** 2 / 2',
  ...lowWhere,
});

export const baseShearFormula = formula({
  id: 'wind-base-shear',
  result: baseShear,
  expression: 'W0 * D * A',
  where: { W0: basePressure, D: width, A: profileArea },
  source: mechanics,
});

export const overturningFormula = formula({
  id: 'wind-overturning',
  result: overturning,
  expression: 'W0 * D * S',
  where: { W0: basePressure, D: width, S: profileMoment },
  source: mechanics,
});

/** The area of the K_h diagram from the ground to `H`, and its first moment about the ground. */
export function integrateProfile(H: number, work = new Working()): { A: number; S: number } {
  if (!holds(isAboveTenMetres, { h: H })) {
    return { A: work.apply(lowAreaFormula, { H }), S: work.apply(lowMomentFormula, { H }) };
  }
  const lambda = work.apply(logTermFormula, { H });
  return {
    A: work.apply(profileAreaFormula, { H, lambda }),
    S: work.apply(profileMomentFormula, { H, lambda }),
  };
}

export interface FloorForce {
  /** Metres above the ground. */
  readonly level: number;
  /** kN. */
  readonly force: number;
}

/**
 * Each floor takes the wind from half a storey above and below it. The first entry is the ground
 * itself, so the forces add up to the base shear. `lineLoad` is W₀·D in kN/m.
 */
export function floorForces(H: number, storeys: number, lineLoad: number): FloorForce[] {
  const storey = H / storeys;
  let below = 0;
  return Array.from({ length: storeys + 1 }, (_, floor) => {
    const { A } = integrateProfile(Math.min(H, (floor + 0.5) * storey));
    const force = lineLoad * (A - below);
    below = A;
    return { level: floor * storey, force };
  });
}
