import { valueOf } from '../../calc/index.ts';
import { creep } from '../../concrete/creep.ts';
import {
  deflectionModulusFormula,
  elasticStrainFormula,
  instantModulusFormula,
  longTermModulusFormula,
} from '../../concrete/elastic-moduli.ts';
import { meanStrengthFormula } from '../../concrete/eurocode-concrete.ts';
import { eurocodeCreep } from '../../concrete/eurocode-creep.ts';
import { notionalTable, notionalThickness } from '../../concrete/notional-thickness.ts';
import { shearModulus } from '../../concrete/shear-modulus.ts';
import { shrinkage, steelFactorFormula } from '../../concrete/shrinkage.ts';
import { expansionTable, thermal } from '../../concrete/thermal.ts';
import { torsionConstant, torsionConstantFormula } from '../../concrete/torsion-constant.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf, type Random } from '../random.ts';
import type { Plan, Sheet } from '../sheet.ts';
import { CITIES } from './settings.ts';

const MODULI = {
  instant: instantModulusFormula,
  deflection: deflectionModulusFormula,
  longTerm: longTermModulusFormula,
};

/** Taking either of the other two moduli for the one that `step` finds. */
export function modulusSlips(step: string): Plan['slips'] {
  const instead = (rule: typeof instantModulusFormula): NonNullable<Plan['slips']>[string] => [
    step,
    (_, input) => valueOf(rule, { fc: input('fc') }),
  ];
  return {
    'instant-modulus-used': instead(MODULI.instant),
    'deflection-modulus-used': instead(MODULI.deflection),
    'long-term-modulus-used': instead(MODULI.longTerm),
  };
}

const whichModulus = generator({
  id: 'which-modulus',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    purpose: random.pick(['instant', 'deflection', 'longTerm']),
    fc: random.between(18, 34, 2),
    stress: random.between(4, 8, 0.5),
  }),
  units: { fc: 'MPa', stress: 'MPa' },
  work(sheet, { purpose, fc, stress }) {
    const rule = MODULI[purpose];
    const value = sheet.follow({ slips: modulusSlips(rule.id) }, () => sheet.apply(rule, { fc }));
    const E = sheet.ask('fittingModulus', value, { tex: 'E' });
    sheet.ask(
      'strain',
      sheet.apply(
        elasticStrainFormula,
        { s: stress, E },
        { symbols: { E: 'E', result: '\\varepsilon' } },
      ),
    );
  },
});

const poisson = generator({
  id: 'poisson-and-shear',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    modulus: random.between(24000, 32000, 1000),
    poisson: random.pick([0.15, 0.18, 0.2, 0.25]),
    stress: random.between(6, 12),
  }),
  units: { modulus: 'MPa', stress: 'MPa' },
  work(sheet, { modulus, poisson: ratio, stress }) {
    sheet.solve(
      shearModulus,
      { modulus, poisson: ratio, stress },
      {
        ask: {
          strain: 'elastic-strain',
          lateralStrain: 'lateral-strain',
          shearModulus: 'shear-modulus',
        },
        slips: { 'two-left-out': ['shear-modulus', (right) => 2 * right] },
      },
    );
  },
});

const torsion = generator({
  id: 'torsion-of-a-beam',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    width: random.between(200, 1000, 50),
    depth: random.between(250, 800, 50),
  }),
  // A drop beam is deep and narrow; a beam hidden in the slab is wide and shallow.
  accept: ({ width, depth }) => Math.min(width, depth) <= 350 && Math.max(width, depth) >= 500,
  units: { width: 'mm', depth: 'mm' },
  figure: ({ width, depth }) => ({ kind: 'section', width, height: depth }),
  work(sheet, { width, depth }) {
    const { id } = torsionConstantFormula;
    sheet.solve(
      torsionConstant,
      { width, depth },
      {
        ask: { torsionConstant: id },
        slips: {
          'polar-moment': [id, () => (width * depth * (width ** 2 + depth ** 2)) / 12],
          'torsion-bracket-left-out': [id, (_, input) => (input('x') ** 3 * input('y')) / 3],
        },
      },
    );
  },
});

const freeMovement = generator({
  id: 'thermal-movement',
  lesson: 'concrete/thermal-strain',
  draw: (random) => ({
    place: random.pick(['palmyra', 'deir-ez-zor', 'aleppo', 'hama']),
    length: random.between(20, 45, 5),
    cast: random.between(10, 20, 2),
    hottest: random.between(38, 48, 2),
  }),
  units: { length: 'm', cast: '°C', hottest: '°C' },
  figure: ({ length, cast, hottest }) => ({
    kind: 'tie',
    length,
    held: false,
    notes: [note('T_1', cast, '°C'), note('T_2', hottest, '°C')],
  }),
  work(sheet, { length, cast, hottest }) {
    const expansion = sheet.lookUp(expansionTable, 'unknown', 'expansion');
    const temperatureChange = sheet.errs('temperature-for-change') ? hottest : hottest - cast;
    sheet.solve(
      thermal,
      { expansion, temperatureChange, length: length * 1000 },
      {
        ask: { thermalStrain: 'thermal-strain', movement: 'thermal-movement' },
      },
    );
  },
});

const restrainedBeam = generator({
  id: 'thermal-restraint',
  lesson: 'concrete/thermal-strain',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(8, 16, 2),
    drop: random.between(8, 28, 2),
    modulus: random.between(12000, 20000, 1000),
    tensile: random.pick([2, 2.5, 3]),
  }),
  accept: ({ drop, modulus, tensile }) => isClearOf(drop * modulus * 1e-5, tensile),
  units: { length: 'm', drop: '°C', modulus: 'MPa', tensile: 'MPa' },
  figure: ({ length, drop }) => ({
    kind: 'tie',
    length,
    held: true,
    notes: [note('\\Delta T', -drop, '°C')],
  }),
  work(sheet, { length, drop, modulus, tensile }) {
    const expansion = sheet.lookUp(expansionTable, 'unknown', 'expansion');
    const inputs = {
      expansion,
      temperatureChange: -drop,
      length: length * 1000,
      modulus,
      tensileStrength: tensile,
    };
    const { state } = sheet.solve(thermal, inputs, {
      ask: { thermalStress: 'thermal-stress' },
      skip: ['thermal-movement'],
    });
    sheet.decide('cracks', state === 'cracked');
  },
});

const dryingSize = generator({
  id: 'drying-size',
  lesson: 'concrete/shrinkage',
  draw: (random) => ({
    place: random.pick(CITIES),
    width: random.between(250, 500, 50),
    depth: random.between(550, 1000, 50),
  }),
  units: { width: 'mm', depth: 'mm' },
  figure: ({ width, depth }) => ({ kind: 'section', width, height: depth }),
  work(sheet, { width, depth }) {
    sheet.tables.add(notionalTable);
    sheet.solve(
      notionalThickness,
      { shape: 'rectangle', width, depth },
      {
        ask: { notionalThickness: 'notional-rectangle' },
        slips: { 'whole-perimeter': ['notional-rectangle', (right) => right / 2] },
      },
    );
  },
});

/** The charts are not in the course, so readings are handed out with the question, as in an exam. */
export function drawReadings(random: Random): Record<'kb' | 'kd' | 'kt', number> {
  return {
    kb: random.between(0.9, 1.3, 0.1),
    kd: random.between(0.6, 0.9, 0.05),
    kt: random.between(0.7, 0.9, 0.05),
  };
}

const shrinkingBeam = generator({
  id: 'shrinkage-shortening',
  lesson: 'concrete/shrinkage',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(12, 36, 3),
    basic: random.between(2.5, 4.5, 0.5),
    steel: random.between(0.8, 2, 0.2),
    ...drawReadings(random),
  }),
  units: { length: 'm', steel: '%' },
  quotes: ({ basic }) => ({ basic: basic / 1e4 }),
  figure: ({ length, steel }) => ({
    kind: 'tie',
    length,
    held: false,
    notes: [note('\\mu', steel, '%')],
  }),
  work(sheet, { length, basic, steel, kb, kd, kt }) {
    const inputs = {
      basic: basic / 1e4,
      steelRatio: steel / 100,
      length: length * 1000,
      kb,
      kd,
      kt,
    };
    sheet.solve(shrinkage, inputs, {
      ask: {
        steelFactor: 'shrinkage-steel-factor',
        shrinkageStrain: 'shrinkage-strain',
        shrinkageShortening: 'shrinkage-shortening',
      },
      slips: {
        'percent-for-ratio': [
          'shrinkage-steel-factor',
          () => valueOf(steelFactorFormula, { mu: steel }),
        ],
        'steel-factor-left-out': ['shrinkage-strain', (right, input) => right / input('kp')],
      },
    });
  },
});

export type CreepGivens = Readonly<
  Record<'stress' | 'fc' | 'height' | 'kc' | 'ka' | 'kb' | 'kd' | 'kt', number>
>;

export function askCreep(
  sheet: Sheet,
  { height, stress, fc, kc, ka, kb, kd, kt }: CreepGivens,
  ask: Plan['ask'],
): number {
  return sheet.solve(
    creep,
    { stress, fc, kc, ka, kb, kd, kt, length: height * 1000 },
    {
      ask,
      skip: ['creep-strain'],
      slips: {
        ...modulusSlips('deflection-modulus'),
        'creep-alone': ['creep-total-strain', (right, input) => right - input('e')],
        'creep-left-out': ['creep-total-strain', (_, input) => input('e')],
      },
    },
  ).shortening;
}

const creepingColumn = generator({
  id: 'creep-column',
  lesson: 'concrete/creep',
  draw: (random) => ({
    place: random.pick(CITIES),
    height: random.between(4, 7, 0.5),
    stress: random.between(6, 9, 0.5),
    fc: random.between(22, 32, 2),
    kc: random.between(1.5, 2.8, 0.1),
    ka: random.between(0.8, 1.2, 0.1),
    ...drawReadings(random),
  }),
  units: { height: 'm', stress: 'MPa', fc: 'MPa' },
  figure: ({ height, stress, fc }) => ({
    kind: 'column',
    height,
    notes: [note('\\sigma_c', stress, 'MPa'), note("f'_c", fc, 'MPa')],
  }),
  work(sheet, given) {
    askCreep(sheet, given, {
      elasticStrain: 'elastic-strain',
      creepCoefficient: 'creep-coefficient',
      totalStrain: 'creep-total-strain',
      creepShortening: 'creep-shortening',
    });
  },
});

const eurocodeColumn = generator({
  id: 'eurocode-creep-coefficient',
  lesson: 'concrete/creep',
  draw: (random) => ({
    place: random.pick(CITIES),
    fc: random.pick([20, 22, 25]),
    humidity: random.between(45, 75, 5),
    notionalSize: random.between(150, 300, 50),
    loadingAge: random.pick([14, 28, 60]),
    age: random.pick([180, 365]),
  }),
  units: { fc: 'MPa', humidity: '%', notionalSize: 'mm' },
  work(sheet, { fc, humidity, notionalSize, loadingAge, age }) {
    sheet.solve(
      eurocodeCreep,
      { fc, humidity, notionalSize, loadingAge, age, stress: 0 },
      {
        ask: {
          humidityFactor: 'ec2-humidity-factor',
          finalCreep: 'ec2-final-coefficient',
          creepAtAge: 'ec2-creep-coefficient',
        },
        slips: { 'characteristic-for-mean': [meanStrengthFormula.id, () => fc] },
        hold: { humidityFactor: ['ec2-delay-term'], finalCreep: ['ec2-delay-term', 'ec2-delay'] },
        until: 'ec2-creep-coefficient',
      },
    );
  },
});

export const concreteProblems = [
  whichModulus,
  poisson,
  torsion,
  freeMovement,
  restrainedBeam,
  dryingSize,
  shrinkingBeam,
  creepingColumn,
  eurocodeColumn,
];
