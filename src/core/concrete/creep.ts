import {
  calculator,
  condition,
  formula,
  lecture,
  message,
  numberInput,
  variable,
} from '../calc/index.ts';
import {
  deflectionModulusFormula,
  elasticStrain,
  elasticStrainFormula,
  modulus,
  strength,
  stress,
} from './elastic-moduli.ts';
import { lectureColumn } from './lecture-column.ts';
import { sharedReadings } from './shrinkage.ts';
import { memberLength } from './thermal.ts';

const source = lecture('6-3-3');
const humidityFactor = variable('creep.kc', 'k_c');
const ageFactor = variable('creep.ka', 'k_a');
export const creepCoefficient = variable('creep.coefficient', '\\phi');
const creepStrain = variable('creep.creepStrain', '\\varepsilon_{cr}');
const totalStrain = variable('creep.totalStrain', '\\varepsilon_{ct}');
const shortening = variable('creep.shortening', '\\Delta l', 'mm');

export const creepsLinearly = condition('s <= 0.5 * fc', { s: stress, fc: strength });

export const creepCoefficientFormula = formula({
  id: 'creep-coefficient',
  result: creepCoefficient,
  expression: 'kc * ka * kb * kd * kt',
  where: { kc: humidityFactor, ka: ageFactor, ...sharedReadings },
  source,
});

export const creepStrainFormula = formula({
  id: 'creep-strain',
  result: creepStrain,
  expression: 'phi * e',
  where: { phi: creepCoefficient, e: elasticStrain },
  source,
  validity: [creepsLinearly],
});

export const totalStrainFormula = formula({
  id: 'creep-total-strain',
  result: totalStrain,
  expression: 'e * (1 + phi)',
  where: { e: elasticStrain, phi: creepCoefficient },
  source,
  validity: [creepsLinearly],
});

export const creepShorteningFormula = formula({
  id: 'creep-shortening',
  result: shortening,
  expression: 'e * l',
  where: { e: totalStrain, l: memberLength },
  source,
});

/** A member in sustained compression, from the reader's own chart readings. Shrinkage is not included. */
export const creep = calculator({
  id: 'creep',
  lesson: 'concrete/creep',
  inputs: {
    stress: numberInput(stress, {
      min: 0,
      max: 200,
      default: lectureColumn.stress,
      slider: [1, 18, 0.1],
    }),
    fc: numberInput(strength, {
      min: 1,
      max: 200,
      default: lectureColumn.fc,
      slider: [15, 45, 0.5],
    }),
    length: numberInput(memberLength, {
      min: 1,
      max: 2e6,
      default: lectureColumn.length,
      slider: [2000, 12000, 100],
    }),
    kc: numberInput(humidityFactor, {
      min: 0,
      max: 10,
      default: lectureColumn.humid.kc,
      slider: [0.8, 3.5, 0.01],
    }),
    ka: numberInput(ageFactor, { min: 0, max: 10, default: 1, slider: [0.4, 2, 0.01] }),
    ...sharedReadings,
  },
  outputs: {
    coefficient: creepCoefficient,
    shortening,
    modulus,
    elasticStrain,
    creepStrain,
    totalStrain,
  },
  run({ stress: s, fc, length: l, ...readings }, work) {
    if (!work.check(creepsLinearly, { s, fc }, { key: 'creep.linear', source })) {
      work.warn('creep.notLinear');
    }
    const E = work.apply(
      deflectionModulusFormula,
      { fc },
      { label: message(modulus.key), symbols: { fc: strength.tex } },
    );
    const e = work.apply(elasticStrainFormula, { s, E });
    const phi = work.apply(creepCoefficientFormula, readings);
    const crept = work.apply(creepStrainFormula, { phi, e });
    const total = work.apply(totalStrainFormula, { e, phi });
    return {
      outputs: {
        coefficient: phi,
        shortening: work.apply(creepShorteningFormula, { e: total, l }),
        modulus: E,
        elasticStrain: e,
        creepStrain: crept,
        totalStrain: total,
      },
    };
  },
});
