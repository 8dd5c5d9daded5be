import {
  boundsAt,
  calculator,
  condition,
  formula,
  holds,
  lecture,
  numberInput,
  range,
  rowInput,
  table,
  valueOf,
  variable,
  type Working,
} from '../calc/index.ts';

const source = lecture('6-4-4');
export const omega = variable('strength-factor.omega', '\\Omega');
const axial = variable('strength-factor.axial', 'N_U', 'kN');
const strength = variable('strength-factor.fc', "f'_c", 'MPa');
const area = variable('strength-factor.area', 'A_c', 'mm2');
const concreteCapacity = variable('strength-factor.concreteCapacity', 'N_C', 'kN');
export const axialRatio = variable('strength-factor.ratio', 'N_U/N_C');

export const strengthFactorTable = table({
  id: 'strength-factors',
  source,
  columns: { omega },
  rows: [
    { id: 'flexure', cells: { omega: 0.9 } },
    { id: 'tension', note: 'tension', cells: { omega: 0.9 } },
    { id: 'shear', cells: { omega: 0.85 } },
    { id: 'seismic-shear', cells: { omega: 0.75 } },
    { id: 'compression', cells: { omega: 0.65 } },
    { id: 'eccentric', note: 'eccentric', cells: { omega: range(0.65, 0.9) } },
  ],
});

const { from: LEAST, to: MOST } = boundsAt(strengthFactorTable, 'eccentric', 'omega');
const isWithinBounds = condition(`${LEAST} <= omega <= ${MOST}`, { omega });
const bounded = (value: number): number => Math.min(MOST, Math.max(LEAST, value));

/** The 1000 turns newtons into kilonewtons. */
export const concreteCapacityFormula = formula({
  id: 'concrete-axial-capacity',
  result: concreteCapacity,
  expression: '0.85 * fc * Ac / 1000',
  where: { fc: strength, Ac: area },
  source,
});

export const eccentricFactorFormula = formula({
  id: 'eccentric-strength-factor',
  result: omega,
  expression: '0.9 - 0.5 * (Nu / Nc)',
  where: { Nu: axial, Nc: concreteCapacity },
  source,
  validity: [isWithinBounds],
});

/** Ω in eccentric compression at this N_U / N_C, within its bounds. */
export function eccentricFactorAt(ratio: number): number {
  return bounded(valueOf(eccentricFactorFormula, { Nu: ratio, Nc: 1 }));
}

/** The same with its working. Both forces in one unit, compression positive. */
export function eccentricFactor(Nu: number, Nc: number, work: Working): number {
  const onLine = work.apply(eccentricFactorFormula, { Nu, Nc });
  const value = bounded(onLine);
  const outside = onLine < LEAST ? 'raised' : 'lowered';
  work.branch({
    id: 'strength-factor.bounds',
    key: `strength-factor.${holds(isWithinBounds, { omega: onLine }) ? 'within' : outside}`,
    source,
    because: [isWithinBounds, { omega: onLine }],
    gives: [omega, value],
  });
  return value;
}

/** Ω by the action on a section. A negative `axial` is tension. */
export const strengthFactor = calculator({
  id: 'strength-factor',
  lesson: 'safety/strength-reduction',
  inputs: {
    action: rowInput(strengthFactorTable, 'eccentric'),
    axial: numberInput(axial, { min: -1e7, max: 1e7, default: 900, slider: [0, 3000, 10] }),
    fc: numberInput(strength, { min: 1, max: 200, default: 25, slider: [15, 50, 0.5] }),
    area: numberInput(area, { min: 100, max: 1e9, default: 150000, slider: [4e4, 5e5, 2500] }),
  },
  outputs: { omega, concreteCapacity, ratio: axialRatio },
  run({ action, axial: Nu, fc, area: Ac }, work) {
    const isEccentric = action === 'eccentric';
    const Nc = isEccentric
      ? work.apply(concreteCapacityFormula, { fc, Ac })
      : valueOf(concreteCapacityFormula, { fc, Ac });
    const factor = isEccentric
      ? eccentricFactor(Nu, Nc, work)
      : work.lookUp(strengthFactorTable, action, 'omega');
    return { outputs: { omega: factor, concreteCapacity: Nc, ratio: Nu / Nc } };
  },
});
