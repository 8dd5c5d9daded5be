import {
  calculator,
  choiceInput,
  formula,
  holds,
  InputError,
  lecture,
  mechanics,
  message,
  numberInput,
  rowIds,
  table,
  variable,
  type Working,
} from '../calc/index.ts';
import type { ValuesOf } from '../calc/input.ts';
import {
  deflectionModulusFormula,
  isLinear,
  modulus,
  strength,
  stress,
} from '../concrete/elastic-moduli.ts';
import { sectionWidth } from '../concrete/torsion-constant.ts';

const source = lecture('6-5-2');
const depth = variable('cracked-section.depth', 'd', 'mm');
const steel = variable('cracked-section.steel', 'A_s', 'mm2');
const moment = variable('cracked-section.moment', 'M', 'kN.m');
const steelModulus = variable('cracked-section.steelModulus', 'E_s', 'MPa');
const modularRatio = variable('cracked-section.modularRatio', 'n');
const layer = variable('cracked-section.layer', 'a', 'mm');
const neutralAxis = variable('cracked-section.neutralAxis', 'x', 'mm');
const leverArm = variable('cracked-section.leverArm', 'z', 'mm');
const concreteStress = { ...stress, key: 'cracked-section.concreteStress' };
const steelStress = variable('cracked-section.steelStress', '\\sigma_s', 'MPa');

/** From this strength up, in MPa, the modular ratio may be lowered. */
const GOOD_CONCRETE = 25;
/** No code limit: the highest yield stress that the course's sources use, in MPa. */
const STRONGEST_STEEL = 400;

export const modularRatioFormula = formula({
  id: 'modular-ratio',
  result: modularRatio,
  expression: 'Es / Ec',
  where: { Es: steelModulus, Ec: modulus },
  source,
});

export const modularRatioTable = table({
  id: 'modular-ratios',
  source,
  columns: { ratio: modularRatio },
  rows: [
    { id: 'stress', cells: { ratio: 15 } },
    { id: 'cracking', cells: { ratio: 10 } },
    { id: 'deflection', cells: { ratio: modularRatioFormula } },
  ],
});

export const steelLayerFormula = formula({
  id: 'transformed-steel-layer',
  result: layer,
  expression: 'n * As / b',
  where: { n: modularRatio, As: steel, b: sectionWidth },
  source: mechanics,
});

/** The root of b x² / 2 = n A_s (d − x). */
export const neutralAxisFormula = formula({
  id: 'cracked-neutral-axis',
  result: neutralAxis,
  expression: 'sqrt(a ** 2 + 2 * a * d) - a',
  where: { a: layer, d: depth },
  source: mechanics,
});

export const leverArmFormula = formula({
  id: 'cracked-lever-arm',
  result: leverArm,
  expression: 'd - x / 3',
  where: { d: depth, x: neutralAxis },
  source: mechanics,
});

export const concreteStressFormula = formula({
  id: 'cracked-concrete-stress',
  result: concreteStress,
  expression: '2 * M * 10 ** 6 / (b * x * z)',
  where: { M: moment, b: sectionWidth, x: neutralAxis, z: leverArm },
  source: mechanics,
});

export const steelStressFormula = formula({
  id: 'cracked-steel-stress',
  result: steelStress,
  expression: 'M * 10 ** 6 / (As * z)',
  where: { M: moment, As: steel, z: leverArm },
  source: mechanics,
});

const inputs = {
  check: {
    ...choiceInput('modular-ratios.heading', [...rowIds(modularRatioTable), 'reduced'], 'stress'),
    optionKey: modularRatioTable.id,
  },
  width: numberInput(sectionWidth, { min: 10, max: 2e4, default: 300, slider: [200, 500, 10] }),
  depth: numberInput(depth, { min: 10, max: 2e4, default: 500, slider: [250, 800, 10] }),
  steel: numberInput(steel, { min: 1, max: 1e6, default: 1500, slider: [300, 3000, 50] }),
  moment: numberInput(moment, { min: 0, max: 1e6, default: 100, slider: [0, 250, 5] }),
  fc: numberInput(strength, { min: 1, max: 200, default: 25, slider: [15, 45, 0.5] }),
  steelModulus: numberInput(steelModulus, {
    min: 1e4,
    max: 5e5,
    default: 2e5,
    slider: [19e4, 21e4, 1000],
  }),
  reducedRatio: numberInput(
    { ...modularRatio, key: 'cracked-section.reducedRatio' },
    { min: 1, max: 15, default: 8, slider: [5, 15, 0.5] },
  ),
};

function ratioFor(
  { check, fc, steelModulus: Es, reducedRatio }: ValuesOf<typeof inputs>,
  work: Working,
): number {
  if (check === 'deflection') {
    return work.apply(modularRatioFormula, {
      Es,
      Ec: work.apply(deflectionModulusFormula, { fc }),
    });
  }
  if (check !== 'reduced') return work.lookUp(modularRatioTable, check, 'ratio');
  if (fc < GOOD_CONCRETE)
    work.warn('cracked-section.tooWeak', { least: { value: GOOD_CONCRETE, unit: 'MPa' } });
  work.branch({ key: 'modular-ratios.reduced', source, gives: [modularRatio, reducedRatio] });
  return reducedRatio;
}

/** Elastic stresses in a cracked rectangle with tension steel only, under an unfactored sagging moment. */
export const crackedSection = calculator({
  id: 'cracked-section',
  lesson: 'safety/serviceability',
  inputs,
  outputs: { neutralAxis, concreteStress, steelStress, modularRatio, leverArm },
  run(given, work) {
    const { width: b, depth: d, steel: As, moment: M, fc } = given;
    if (As >= b * d) throw new InputError('steel', message('cracked-section.allSteel'));
    const n = ratioFor(given, work);
    const a = work.apply(steelLayerFormula, { n, As, b });
    const x = work.apply(neutralAxisFormula, { a, d });
    const z = work.apply(leverArmFormula, { d, x });
    const s = work.apply(concreteStressFormula, { M, b, x, z });
    const inSteel = work.apply(steelStressFormula, { M, As, z });
    if (!holds(isLinear, { s, fc })) work.warn('cracked-section.notLinear');
    if (inSteel > STRONGEST_STEEL)
      work.warn('cracked-section.steelYields', { most: { value: STRONGEST_STEEL, unit: 'MPa' } });
    return {
      outputs: {
        neutralAxis: x,
        concreteStress: s,
        steelStress: inSteel,
        modularRatio: n,
        leverArm: z,
      },
    };
  },
});
