import {
  calculator,
  condition,
  formula,
  holds,
  InputError,
  lecture,
  message,
  numberInput,
  table,
  variable,
} from '../calc/index.ts';

const source = lecture('6-8');
const fc = variable('existing-building.fc', "f'_c", 'MPa');
const factor = variable('existing-building.factor', 'k');
const baseShear = variable('existing-building.baseShear', 'V', 'kN');
const reducedShear = variable('existing-building.reducedShear', 'V_r', 'kN');

/** The table stops here, in MPa. */
export const LEAST_STRENGTH = 15;

/** As printed: the first row that the strength reaches applies. */
export const existingBuildingTable = table({
  id: 'existing-building-factors',
  source,
  unlabelled: true,
  columns: { factor },
  rows: [
    { id: 'strong', when: condition('fc >= 18', { fc }), cells: { factor: 0.75 } },
    { id: 'middling', when: condition('fc >= 16.5', { fc }), cells: { factor: 0.8 } },
    { id: 'weak', when: condition(`fc >= ${LEAST_STRENGTH}`, { fc }), cells: { factor: 0.85 } },
  ],
});

export const reducedShearFormula = formula({
  id: 'existing-building-shear',
  result: reducedShear,
  expression: 'k * V',
  where: { k: factor, V: baseShear },
  source,
});

/** The seismic base shear for assessing a standing building, by its concrete's measured strength. */
export const existingBuilding = calculator({
  id: 'existing-building',
  lesson: 'safety/existing-buildings',
  inputs: {
    fc: numberInput(fc, { min: 1, max: 200, default: 17, slider: [12, 24, 0.1] }),
    baseShear: numberInput(baseShear, { min: 0, max: 1e7, default: 2000, slider: [0, 5000, 50] }),
  },
  outputs: { factor, reducedShear },
  run({ fc: strength, baseShear: V }, work) {
    const values = { fc: strength };
    if (!existingBuildingTable.rows.some(({ when }) => when && holds(when, values))) {
      const least = { value: LEAST_STRENGTH, unit: 'MPa' } as const;
      throw new InputError('fc', message('existing-building.tooWeak', { least }));
    }
    const k = work.lookUpBy(existingBuildingTable, values, 'factor');
    return { outputs: { factor: k, reducedShear: work.apply(reducedShearFormula, { k, V }) } };
  },
});
