import { calculator, flagInput, formula, lecture, numberInput, variable } from '../calc/index.ts';

const source = lecture('6-1-4');
const length = variable('dynamic-factor.length', 'L', 'm');
const dead = variable('dynamic-factor.dead', 'G', 'kN');
const live = variable('dynamic-factor.live', 'P', 'kN');
const factor = variable('dynamic-factor.factor', '\\delta');
const load = variable('dynamic-factor.load', 'P_d', 'kN');

/** The lecture's "200%" for the members that carry a lift. */
const LIFT_FACTOR = 2;

export const dynamicFactorFormula = formula({
  id: 'dynamic-factor',
  result: factor,
  expression: '1 + 0.4 / (1 + 0.2 * L) + 0.6 / (1 + 4 * (G / P))',
  where: { L: length, G: dead, P: live },
  source,
});

export const dynamicLoadFormula = formula({
  id: 'dynamic-load',
  result: load,
  expression: 'delta * P',
  where: { delta: factor, P: live },
  source,
});

/** `dead` and `live` are the whole loads on the member, not loads per metre. */
export const dynamicFactor = calculator({
  id: 'dynamic-factor',
  lesson: 'actions/dynamic-loads',
  inputs: {
    length: numberInput(length, { min: 0.1, max: 200, default: 5, slider: [1, 20, 0.25] }),
    dead: numberInput(dead, { min: 0, max: 100000, default: 75, slider: [0, 400, 5] }),
    live: numberInput(live, { min: 0.01, max: 100000, default: 100, slider: [10, 300, 5] }),
    lift: flagInput('dynamic-factor.lift', false),
  },
  outputs: { factor, load },
  run({ length: L, dead: G, live: P, lift }, work) {
    if (lift) work.branch({ key: 'dynamic-factor.liftRule', source, gives: [factor, LIFT_FACTOR] });
    const delta = lift ? LIFT_FACTOR : work.apply(dynamicFactorFormula, { L, G, P });
    return { outputs: { factor: delta, load: work.apply(dynamicLoadFormula, { delta, P }) } };
  },
});
