import {
  calculator,
  condition,
  formula,
  holds,
  lecture,
  numberAt,
  numberInput,
  table,
  valueOf,
  variable,
} from '../calc/index.ts';

const source = lecture('6-5-3');
const basic = variable('allowable-stress.basic', '\\sigma_{G+P}', 'MPa');
const wind = variable('allowable-stress.wind', '\\sigma_W', 'MPa');
const imposed = variable('allowable-stress.imposed', '\\sigma_T', 'MPa');
const allowable = variable('allowable-stress.allowable', '\\bar{\\sigma}', 'MPa');
const total = variable('allowable-stress.total', '\\sigma', 'MPa');
const increase = variable('allowable-stress.increase', 'i', '%');
const limit = variable('allowable-stress.limit', '\\sigma_{lim}', 'MPa');

export const stressIncreaseTable = table({
  id: 'stress-increases',
  source,
  columns: { increase },
  rows: [
    { id: 'neither', note: 'always', cells: { increase: 0 } },
    { id: 'either', cells: { increase: 25 } },
    { id: 'both', cells: { increase: 33 } },
  ],
});

export const totalStressFormula = formula({
  id: 'service-stress-total',
  result: total,
  expression: 'basic + wind + imposed',
  where: { basic, wind, imposed },
  source,
});

export const raisedAllowableFormula = formula({
  id: 'raised-allowable-stress',
  result: limit,
  expression: 's * (1 + i / 100)',
  where: { s: allowable, i: increase },
  source,
});

const isAllowed = condition('basic <= s', { basic, s: allowable });
const isWithinLimit = condition('total <= limit', { total, limit });
const stress = { min: 0, max: 5000, slider: [0, 6, 0.1] } as const;

/** Unfactored stresses of one sense at one point of concrete, steel or soil, against the allowable one. */
export const allowableStress = calculator({
  id: 'allowable-stress',
  lesson: 'safety/serviceability',
  inputs: {
    basic: numberInput(basic, { ...stress, default: 9, slider: [0, 14, 0.1] }),
    wind: numberInput(wind, { ...stress, default: 2.5 }),
    imposed: numberInput(imposed, { ...stress, default: 0 }),
    allowable: numberInput(allowable, { min: 0.001, max: 5000, default: 10, slider: [5, 15, 0.1] }),
  },
  outputs: { total, increase, limit, accepted: variable('allowable-stress.accepted') },
  run(inputs, work) {
    const { allowable: s, ...stresses } = inputs;
    const basicMet = work.check(
      isAllowed,
      { basic: inputs.basic, s },
      { key: 'allowable-stress.without', source },
    );
    const sum = work.apply(totalStressFormula, stresses);
    const some = inputs.wind || inputs.imposed ? 'either' : 'neither';
    const row = inputs.wind && inputs.imposed ? 'both' : some;
    const i = work.lookUp(stressIncreaseTable, row, 'increase');
    const raised = work.apply(raisedAllowableFormula, { s, i });
    const totalMet = work.check(
      isWithinLimit,
      { total: sum, limit: raised },
      { key: 'allowable-stress.with', source },
    );

    const accepted = basicMet && totalMet;
    const alone = {
      total: inputs.basic + Math.max(inputs.wind, inputs.imposed),
      limit: valueOf(raisedAllowableFormula, {
        s,
        i: numberAt(stressIncreaseTable, 'either', 'increase'),
      }),
    };
    if (accepted && !holds(isWithinLimit, alone)) work.warn('allowable-stress.oneAlone');
    return {
      outputs: { total: sum, increase: i, limit: raised, accepted },
      details: { basicMet, totalMet },
    };
  },
});
