import {
  calculator,
  condition,
  eurocode,
  formula,
  holds,
  InputError,
  message,
  numberInput,
  unwritten,
  valueOf,
  type SolutionOf,
} from '../calc/index.ts';
import { creepCoefficient } from './creep.ts';
import { elasticStrain, elasticStrainFormula, stress } from './elastic-moduli.ts';
import {
  Ecm,
  eurocodeVariable,
  fck,
  h0,
  loadingModulus,
  loadingModulusFormula,
  loadingStrength,
  loadingStrengthFormula,
  maturityFormula,
  meanModulusFormula,
  meanStrengthFormula,
  RH,
  t,
  t0,
  ts,
} from './eurocode-concrete.ts';
import { coefficientAt, creepLaw } from './eurocode-creep-coefficient.ts';
import { shrinkageAt, shrinkageLaw, totalShrinkage } from './eurocode-shrinkage.ts';
import { lectureColumn } from './lecture-column.ts';

const source = eurocode('3.1.4');
const creepStrain = eurocodeVariable('creepStrain', '\\varepsilon_{cc}');
const totalStrain = eurocodeVariable('totalStrain', '\\varepsilon');
const LONGEST_AGE = 365000;

const isCovered = condition('12 <= fck <= 90', { fck });
const isHumidEnough = condition('RH >= 40', { RH });
const isLinear = condition('s <= 0.45 * f', { s: stress, f: loadingStrength });

/** The coefficient refers to the tangent modulus at 28 days, 1.05 E_cm. */
export const eurocodeCreepStrainFormula = formula({
  id: 'ec2-creep-strain',
  result: creepStrain,
  expression: 'phi * (s / (1.05 * Ecm))',
  where: { phi: creepCoefficient, s: stress, Ecm },
  source,
  validity: [isLinear],
});

export const eurocodeTotalFormula = formula({
  id: 'ec2-total-strain',
  result: totalStrain,
  expression: 'ece + ecc + ecs',
  where: { ece: elasticStrain, ecc: creepStrain, ecs: totalShrinkage },
  source,
});

/**
 * Creep and shrinkage of plain concrete by EN 1992-1-1:2004, §3.1.4 and Annex B: cement of class N, 20 °C.
 * Ages count from casting. `stress` affects neither `coefficient` nor `shrinkage`.
 */
export const eurocodeCreep = calculator({
  id: 'eurocode-creep',
  lesson: 'concrete/creep',
  inputs: {
    humidity: numberInput(RH, {
      min: 0,
      max: 100,
      default: lectureColumn.dry.humidity,
      slider: [40, 100, 1],
    }),
    notionalSize: numberInput(h0, { min: 1, max: 50000, default: 300, slider: [50, 800, 10] }),
    loadingAge: numberInput(t0, {
      min: 0.5,
      max: LONGEST_AGE,
      default: lectureColumn.loadingAge,
      slider: [3, 180, 1],
    }),
    age: numberInput(t, {
      min: 0.5,
      max: LONGEST_AGE,
      default: lectureColumn.loadingAge + lectureColumn.daysLoaded,
      slider: [5, 10000, 5],
    }),
    dryingAge: numberInput(ts, { min: 0, max: LONGEST_AGE, default: 7, slider: [1, 28, 1] }),
    fc: numberInput(fck, { min: 10, max: 200, default: lectureColumn.fc, slider: [15, 60, 1] }),
    stress: numberInput(stress, {
      min: 0,
      max: 200,
      default: lectureColumn.stress,
      slider: [1, 15, 0.1],
    }),
  },
  outputs: { coefficient: creepCoefficient, shrinkage: totalShrinkage, totalStrain },
  run(inputs, work) {
    const { fc: fck, humidity: RH, notionalSize: h0, loadingAge: t0, age: t, stress: s } = inputs;
    if (t < t0) {
      const loadingAge = { value: t0, unit: 'day' } as const;
      throw new InputError('age', message('eurocode-creep.ageBeforeLoading', { loadingAge }));
    }
    if (!holds(isCovered, { fck })) work.warn('eurocode-creep.unusualStrength');
    if (!holds(isHumidEnough, { RH })) work.warn('eurocode-creep.tooDry');

    const fcm = work.apply(meanStrengthFormula, { fck });
    const creeping = creepLaw({ fcm, RH, h0, t0 }, work);
    const phi = coefficientAt(creeping, t, work);
    const shrinking = shrinkageLaw({ fck, fcm, RH, h0, ts: inputs.dryingAge }, work);
    const ecs = shrinkageAt(shrinking, t, work);

    const bcc = work.apply(maturityFormula, { t0 });
    const f = work.apply(loadingStrengthFormula, { bcc, fcm, fck });
    if (!work.check(isLinear, { s, f }, { key: 'creep.linear', source })) {
      work.warn('eurocode-creep.notLinear');
    }
    const Ecm = work.apply(meanModulusFormula, { fcm });
    const E = work.apply(loadingModulusFormula, { bcc, Ecm });
    const ece = work.apply(elasticStrainFormula, { s, E }, { symbols: { E: loadingModulus.tex } });
    const ecc = work.apply(eurocodeCreepStrainFormula, { phi, s, Ecm });
    const total = work.apply(eurocodeTotalFormula, { ece, ecc, ecs });
    return {
      outputs: { coefficient: phi, shrinkage: ecs, totalStrain: total },
      details: { creeping, shrinking, Ecm, elastic: ece },
    };
  },
});

type EurocodeSolution = SolutionOf<typeof eurocodeCreep>;

/** The creep coefficient alone, for plots against an input. */
export function coefficientFor(inputs: EurocodeSolution['inputs']): number {
  const { fc: fck, humidity: RH, notionalSize: h0, loadingAge: t0, age } = inputs;
  const fcm = valueOf(meanStrengthFormula, { fck });
  return coefficientAt(creepLaw({ fcm, RH, h0, t0 }, unwritten), age, unwritten);
}

/** The three parts of a solved member's strain at any age, for plots. Only shrinkage precedes loading. */
export function strainsAt(
  { inputs, details }: EurocodeSolution,
  age: number,
): Record<'elastic' | 'creep' | 'shrinkage', number> {
  const shrinkage = shrinkageAt(details.shrinking, age, unwritten);
  if (age < inputs.loadingAge) return { elastic: 0, creep: 0, shrinkage };
  const phi = coefficientAt(details.creeping, age, unwritten);
  const creep = valueOf(eurocodeCreepStrainFormula, { phi, s: inputs.stress, Ecm: details.Ecm });
  return { elastic: details.elastic, creep, shrinkage };
}
