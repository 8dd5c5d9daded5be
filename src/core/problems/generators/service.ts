import { numberAt, solve, valueOf } from '../../calc/index.ts';
import { allowableStress, stressIncreaseTable } from '../../safety/allowable-stress.ts';
import { crackedSection, modularRatioTable } from '../../safety/cracked-section.ts';
import {
  directionCombination,
  PRINTED_PERCENT,
  USUAL_PERCENT,
} from '../../safety/direction-combination.ts';
import { existingBuilding } from '../../safety/existing-building.ts';
import { loadTest } from '../../safety/load-test.ts';
import {
  grossInertiaFormula,
  memberStiffness,
  stiffnessTable,
} from '../../safety/member-stiffness.ts';
import { crackedSway } from '../../safety/cracked-sway.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf } from '../random.ts';
import { softenedSwayFormula } from '../statics.ts';
import { modulusSlips } from './concrete.ts';
import { factored } from './factoring.ts';
import { CITIES } from './settings.ts';

const crackedBeam = generator({
  id: 'cracked-beam',
  lesson: 'safety/serviceability',
  draw: (random) => ({
    place: random.pick(CITIES),
    width: random.between(250, 350, 50),
    depth: random.between(400, 650, 50),
    steel: random.between(900, 2200, 100),
    moment: random.between(60, 180, 10),
  }),
  accept({ width, depth, steel, moment }) {
    const { steelStress, concreteStress } = solve(crackedSection, {
      width,
      depth,
      steel,
      moment,
    }).outputs;
    return steelStress > 120 && steelStress < 220 && concreteStress < 11;
  },
  units: { width: 'mm', depth: 'mm', steel: 'mm2', moment: 'kN.m' },
  figure: ({ width, depth, steel, moment }) => ({
    kind: 'section',
    width,
    height: depth + 50,
    depth,
    notes: [note('A_s', steel, 'mm2'), note('M', moment, 'kN.m')],
  }),
  work(sheet, { width, depth, steel, moment }) {
    sheet.solve(
      crackedSection,
      { check: 'stress', width, depth, steel, moment },
      {
        ask: {
          neutralAxis: 'cracked-neutral-axis',
          concreteStress: 'cracked-concrete-stress',
          steelStress: 'cracked-steel-stress',
        },
        slips: {
          'other-modular-ratio': [
            modularRatioTable.id,
            () => numberAt(modularRatioTable, 'cracking', 'ratio'),
          ],
          'depth-for-lever-arm': ['cracked-lever-arm', () => depth],
          'mean-for-peak-stress': ['cracked-concrete-stress', (right) => right / 2],
        },
      },
    );
  },
});

const raisedStress = generator({
  id: 'raised-allowable-stress',
  lesson: 'safety/serviceability',
  draw: (random) => ({
    place: random.pick(CITIES),
    allowable: random.between(8, 12, 0.5),
    basic: random.between(6, 12, 0.5),
    wind: random.between(1, 4, 0.5),
    imposed: random.pick([0, 0, 1.5, 2, 2.5]),
  }),
  accept({ allowable, basic, wind, imposed }) {
    const { outputs, warnings } = solve(allowableStress, { allowable, basic, wind, imposed });
    const use = outputs.total / outputs.limit;
    return (
      isClearOf(basic, allowable) &&
      isClearOf(use, 1) &&
      use > 0.75 &&
      use < 1.15 &&
      !warnings.length
    );
  },
  units: { allowable: 'MPa', basic: 'MPa', wind: 'MPa', imposed: 'MPa' },
  work(sheet, { allowable, basic, wind, imposed }) {
    const other = numberAt(stressIncreaseTable, imposed ? 'either' : 'both', 'increase');
    const { accepted } = sheet.solve(
      allowableStress,
      { allowable, basic, wind, imposed },
      {
        ask: { totalStress: 'service-stress-total', raisedLimit: 'raised-allowable-stress' },
        hold: {
          totalStress: ['allowable-stress.without'],
          raisedLimit: ['allowable-stress.without'],
        },
        slips: { 'other-increase': [stressIncreaseTable.id, () => other] },
      },
    );
    sheet.decide('stressesAccepted', accepted);
  },
});

const twoDirections = generator({
  id: 'two-directions',
  lesson: 'safety/seismic-principles',
  draw: (random) => ({
    place: random.pick(CITIES),
    x: random.between(120, 600, 20),
    y: random.between(120, 600, 20),
  }),
  accept: ({ x, y }) =>
    Math.max(x, y) > 1.3 * Math.min(x, y) && Math.max(x, y) < 3 * Math.min(x, y),
  units: { x: 'kN', y: 'kN' },
  figure: ({ x, y }) => ({ kind: 'column', notes: [note('E_x', x, 'kN'), note('E_y', y, 'kN')] }),
  work(sheet, { x, y }) {
    const shares = [
      sheet.errs('thirty-percent') && USUAL_PERCENT,
      sheet.errs('directions-added') && 100,
    ];
    sheet.solve(
      directionCombination,
      { x, y, percent: shares.find(Boolean) || PRINTED_PERCENT },
      {
        ask: { percentageRule: 'direction-combination.worse', srss: 'direction-srss' },
      },
    );
  },
});

const modelMember = generator({
  id: 'model-stiffness',
  lesson: 'safety/modelling',
  draw: (random) => ({
    place: random.pick(CITIES),
    member: random.pick(['large-eccentricity', 'small-eccentricity', 'beam', 'coupling-beam']),
    width: random.between(250, 400, 50),
    depth: random.between(500, 800, 50),
  }),
  units: { width: 'mm', depth: 'mm' },
  prefixes: { member: 'modelled' },
  figure: ({ width, depth }) => ({ kind: 'section', width, height: depth }),
  work(sheet, { member, width, depth }) {
    sheet.solve(
      memberStiffness,
      { member, width, depth },
      {
        ask: { grossInertia: 'gross-inertia', modelInertia: 'model-inertia' },
        slips: {
          'wrong-axis': [
            'gross-inertia',
            () => valueOf(grossInertiaFormula, { b: depth, h: width }),
          ],
          'taken-as-uncracked': ['stiffness-factors', () => 1],
        },
        until: 'model-inertia',
      },
    );
  },
});

const swayingWall = generator({
  id: 'cracked-sway',
  lesson: 'safety/modelling',
  draw: (random) => ({
    place: random.pick(CITIES),
    height: random.between(15, 27, 3),
    length: random.between(4, 6, 0.5),
    thickness: random.pick([0.2, 0.25, 0.3]),
    force: random.between(200, 500, 50),
    fc: random.pick([20, 25, 30]),
  }),
  units: { height: 'm', length: 'm', thickness: 'm', force: 'kN', fc: 'MPa' },
  figure: ({ length, thickness }) => ({
    kind: 'wall',
    length: length * 1000,
    thickness: thickness * 1000,
  }),
  work(sheet, { height, length, thickness, force, fc }) {
    const { grossSway: gross } = sheet.solve(
      crackedSway,
      { member: 'large-eccentricity', height, length, thickness, force, fc },
      {
        ask: { grossInertia: 'gross-inertia', grossSway: 'gross-sway' },
        hold: { grossInertia: ['instant-modulus'] },
        until: 'gross-sway',
        slips: {
          ...modulusSlips('instant-modulus'),
          'wrong-axis': [
            'gross-inertia',
            () => valueOf(grossInertiaFormula, { b: length, h: thickness }),
          ],
        },
      },
    );
    const k = sheet.lookUp(stiffnessTable, 'large-eccentricity', 'factor');
    const sway = sheet.apply(softenedSwayFormula, { gross, k });
    sheet.ask('crackedSway', sheet.errs('sway-times-factor') ? gross * k : sway);
  },
});

type Test = Readonly<
  Record<'span' | 'depth' | 'dead' | 'live' | 'first' | 'second' | 'residual', number>
>;

const testInputs = ({ span, depth, dead, live, first, second, residual }: Test): Test => ({
  span: span * 1000,
  depth,
  dead,
  live,
  first,
  second,
  residual,
});

const testedFloor = generator({
  id: 'load-test-verdict',
  lesson: 'safety/existing-buildings',
  draw: (random) => ({
    place: random.pick(CITIES),
    span: random.between(4.5, 6.5, 0.5),
    depth: random.between(180, 300, 20),
    dead: random.between(7, 10, 0.5),
    live: random.pick([2, 3, 4, 5]),
    first: random.between(0.8, 2, 0.2),
    second: random.between(5, 13, 0.5),
    residual: random.between(0.6, 3.6, 0.2),
  }),
  accept(given) {
    const { maxDeflection, limit, recovery, requiredRecovery } = solve(
      loadTest,
      testInputs(given),
    ).outputs;
    return (
      isClearOf(maxDeflection, limit) &&
      isClearOf(recovery, requiredRecovery) &&
      recovery > 0.55 * maxDeflection
    );
  },
  units: {
    span: 'm',
    depth: 'mm',
    dead: 'kN/m2',
    live: 'kN/m2',
    first: 'mm',
    second: 'mm',
    residual: 'mm',
  },
  work(sheet, given) {
    const { verdict } = sheet.solve(loadTest, testInputs(given), {
      ask: {
        testLoad: 'test-load',
        testDeflection: 'test-deflection',
        deflectionLimit: 'test-deflection-limit',
        recovery: 'test-recovery',
      },
      hold: { recovery: ['load-test.stiff'] },
      slips: {
        'design-load-for-test': ['test-load', () => factored(given.dead, given.live)],
        'first-reading-ignored': ['test-deflection', () => given.second],
        'residual-for-recovery': ['test-recovery', () => given.residual],
      },
    });
    const options: string[] = ['stiff', 'recovered', 'repeatable'];
    sheet.choose('testVerdict', options, verdict);
  },
});

const oldBuilding = generator({
  id: 'existing-base-shear',
  lesson: 'safety/existing-buildings',
  draw: (random) => ({
    place: random.pick(['aleppo', 'latakia', 'hama', 'idlib']),
    fc: random.pick([15.5, 16, 17, 17.5, 19, 20, 22]),
    baseShear: random.between(1200, 3600, 100),
  }),
  units: { fc: 'MPa', baseShear: 'kN' },
  figure: () => ({ kind: 'building', storeys: 5, action: 'quake' }),
  work(sheet, { fc, baseShear }) {
    sheet.solve(
      existingBuilding,
      { fc, baseShear },
      {
        ask: { shearFactor: 'existing-building-factors', reducedShear: 'existing-building-shear' },
        slips: {
          'divided-by-factor': ['existing-building-shear', (_, input) => baseShear / input('k')],
        },
      },
    );
  },
});

export const serviceProblems = [
  crackedBeam,
  raisedStress,
  twoDirections,
  modelMember,
  swayingWall,
  testedFloor,
  oldBuilding,
];
