import {
  calculator,
  formula,
  lecture,
  mechanics,
  numberInput,
  range,
  variable,
} from '../calc/index.ts';
import { memberLength } from './thermal.ts';

const source = lecture('6-3-2');
const basic = variable('shrinkage.basic', '\\varepsilon_{sh0}');
const steelRatio = variable('shrinkage.steelRatio', '\\mu');
const steelFactor = variable('shrinkage.kp', 'k_p');
const strain = variable('shrinkage.strain', '\\varepsilon_{sh}');
const shortening = variable('shrinkage.shortening', '\\Delta l', 'mm');

export const basicShrinkages = range(0, 5e-4);
/** Shrinkage after setting, from humid air to dry. */
export const usualShrinkages = range(2e-4, 5e-4);
/** No code limit: a ratio above this is most likely a percentage typed by mistake. */
const LIKELY_STEEL = 0.08;

/** The chart readings that shrinkage and creep share. The defaults are those of the lecture's column. */
export const sharedReadings = {
  kb: numberInput(variable('concrete.kb', 'k_b'), {
    min: 0,
    max: 10,
    default: 1.2,
    slider: [0.4, 2, 0.01],
  }),
  kd: numberInput(variable('concrete.kd', 'k_d'), {
    min: 0,
    max: 10,
    default: 0.67,
    slider: [0.3, 1.4, 0.01],
  }),
  kt: numberInput(variable('concrete.kt', 'k_t'), {
    min: 0,
    max: 10,
    default: 0.9,
    slider: [0, 1, 0.01],
  }),
};

export const steelFactorFormula = formula({
  id: 'shrinkage-steel-factor',
  result: steelFactor,
  expression: '1 / (1 + 20 * mu)',
  where: { mu: steelRatio },
  source,
});

export const shrinkageFormula = formula({
  id: 'shrinkage-strain',
  result: strain,
  expression: 'e0 * kb * kd * kp * kt',
  where: {
    e0: basic,
    kb: sharedReadings.kb,
    kd: sharedReadings.kd,
    kp: steelFactor,
    kt: sharedReadings.kt,
  },
  source,
});

export const shrinkageShorteningFormula = formula({
  id: 'shrinkage-shortening',
  result: shortening,
  expression: 'e * l',
  where: { e: strain, l: memberLength },
  source: mechanics,
});

/** Drying shrinkage from the reader's own chart readings. Shortening is positive. */
export const shrinkage = calculator({
  id: 'shrinkage',
  lesson: 'concrete/shrinkage',
  inputs: {
    basic: numberInput(basic, {
      min: 0,
      max: 0.01,
      default: 4e-4,
      slider: [basicShrinkages.from, basicShrinkages.to, 1e-5],
    }),
    ...sharedReadings,
    steelRatio: numberInput(steelRatio, {
      min: 0,
      max: 0.5,
      default: 0.01,
      slider: [0, 0.04, 0.001],
    }),
    length: numberInput(memberLength, {
      min: 1,
      max: 2e6,
      default: 6000,
      slider: [1000, 60000, 500],
    }),
  },
  outputs: { kp: steelFactor, strain, shortening },
  run({ basic: e0, kb, kd, kt, steelRatio: mu, length: l }, work) {
    if (e0 > basicShrinkages.to) work.warn('shrinkage.pastChart', { most: basicShrinkages.to });
    if (mu > LIKELY_STEEL) work.warn('shrinkage.muchSteel', { value: mu, meant: mu / 100 });
    const kp = work.apply(steelFactorFormula, { mu });
    const e = work.apply(shrinkageFormula, { e0, kb, kd, kp, kt });
    return {
      outputs: { kp, strain: e, shortening: work.apply(shrinkageShorteningFormula, { e, l }) },
    };
  },
});
