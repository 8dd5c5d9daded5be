import {
  calculator,
  condition,
  flagInput,
  formula,
  holds,
  lecture,
  numberInput,
  ours,
  table,
  variable,
  type Working,
} from '../calc/index.ts';
import {
  axial,
  contactLength,
  eccentricity,
  length,
  maxStress,
  minStress,
  moment,
  soilPressure,
  width,
  type SoilPressure,
} from './soil-pressure.ts';

const source = lecture('6-4-5');
const allowable = variable('footing.allowable', '\\bar{\\sigma}_s', 'kN/m2 soil');
const ratio = variable('footing.ratio', 'r');
const factor = variable('footing.factor', 'k');
const limit = variable('footing.limit', '\\sigma_{lim}', 'kN/m2 soil');

const isNearUniform = condition('r < 2', { r: ratio });
const isCarried = condition('s <= limit', { s: maxStress, limit });

export const soilFactorTable = table({
  id: 'soil-stress-factors',
  source,
  columns: { factor },
  rows: [
    { id: 'near-uniform', note: 'ratio', when: isNearUniform, cells: { factor: 1.6 } },
    { id: 'linear', when: condition('r >= 2', { r: ratio }), cells: { factor: 2 } },
    { id: 'uplift', note: 'uplift', cells: { factor: 2 } },
  ],
});

export const stressRatioFormula = formula({
  id: 'footing-stress-ratio',
  result: ratio,
  expression: 'high / low',
  where: { high: maxStress, low: minStress },
  source,
});

/** The lecture allows a value between the table's two, but gives no formula for it. */
export const interpolatedFactorFormula = formula({
  id: 'footing-interpolated-factor',
  result: factor,
  expression: '1.6 + 0.4 * (r - 1)',
  where: { r: ratio },
  source: ours,
  validity: [isNearUniform],
});

export const soilLimitFormula = formula({
  id: 'footing-limit',
  result: limit,
  expression: 'k * s',
  where: { k: factor, s: allowable },
  source,
});

function factorFor(pressure: SoilPressure, interpolate: boolean, work: Working): number {
  if (!pressure.minStress) return work.lookUp(soilFactorTable, 'uplift', 'factor');
  const r = work.apply(stressRatioFormula, { high: pressure.maxStress, low: pressure.minStress });
  return interpolate && holds(isNearUniform, { r })
    ? work.apply(interpolatedFactorFormula, { r })
    : work.lookUpBy(soilFactorTable, { r }, 'factor');
}

/** The soil under a footing, checked for factored seismic actions taken at its underside. */
export const footing = calculator({
  id: 'footing',
  lesson: 'safety/soil-pressure',
  inputs: {
    axial: numberInput(axial, { min: 0.01, max: 1e7, default: 1200, slider: [200, 3000, 10] }),
    moment: numberInput(moment, { min: -1e8, max: 1e8, default: 150, slider: [-1800, 1800, 10] }),
    length: numberInput(length, { min: 0.1, max: 200, default: 3, slider: [1.5, 4.5, 0.1] }),
    width: numberInput(width, { min: 0.1, max: 200, default: 2, slider: [1, 4.5, 0.1] }),
    allowable: numberInput(allowable, { min: 1, max: 1e5, default: 200, slider: [50, 500, 10] }),
    interpolate: flagInput('footing.interpolate', false),
  },
  outputs: {
    eccentricity,
    maxStress,
    minStress,
    contactLength,
    factor,
    limit,
    accepted: variable('footing.accepted'),
  },
  run(inputs, work) {
    const { axial: N, moment: M, length: L, width: B } = inputs;
    const pressure = soilPressure({ N, M, L, B }, work);
    const k = factorFor(pressure, inputs.interpolate, work);
    const most = work.apply(soilLimitFormula, { k, s: inputs.allowable });
    const values = { s: pressure.maxStress, limit: most };
    const accepted = work.check(isCarried, values, { key: 'footing.check', source });
    if (pressure.contactLength < L / 2) work.warn('footing.mostlyLifted');
    return { outputs: { ...pressure, factor: k, limit: most, accepted } };
  },
});
