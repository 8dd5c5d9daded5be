import { valueOf } from '../../../calc/index.ts';
import { crackedSway } from '../../../safety/cracked-sway.ts';
import {
  directionCombination,
  PRINTED_PERCENT,
  USUAL_PERCENT,
} from '../../../safety/direction-combination.ts';
import {
  grossInertiaFormula,
  memberStiffness,
  stiffnessTable,
} from '../../../safety/member-stiffness.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { softenedSwayFormula } from '../../statics.ts';
import { modulusSlips } from '../concrete/elastic.ts';
import { CITIES } from '../settings.ts';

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

export const modellingProblems = [twoDirections, modelMember, swayingWall];
