import { constructionStage } from '../../../actions/construction-stage.ts';
import {
  blockLengthFormula,
  expansionJoints,
  jointSpacingTable,
} from '../../../actions/expansion-joints.ts';
import { numberAt, solve } from '../../../calc/index.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';

const CLIMATES = {
  palmyra: 'dry',
  'deir-ez-zor': 'dry',
  homs: 'moderate',
  idlib: 'moderate',
  latakia: 'humid',
  tartus: 'humid',
} as const;

const jointLayout = generator({
  id: 'joint-layout',
  lesson: 'actions/other-actions',
  draw(random) {
    const place = random.pick(Object.keys(CLIMATES) as (keyof typeof CLIMATES)[]);
    return { place, climate: CLIMATES[place], length: random.between(54, 132, 2) };
  },
  accept({ climate, length }) {
    const spacing = numberAt(jointSpacingTable, climate, 'spacing');
    return isClearOf(length / spacing, 1, 2, 3, 4, 5);
  },
  units: { length: 'm' },
  work(sheet, { climate, length }) {
    const { blocks, joints } = sheet.solve(
      expansionJoints,
      { climate, length },
      {
        ask: { jointSpacing: 'joint-spacings' },
        slips: { 'blocks-rounded-down': ['joint-blocks', (right) => Math.max(1, right - 1)] },
        until: 'joint-count',
      },
    );
    const counted = sheet.errs('blocks-for-joints') ? blocks : joints;
    const n = sheet.ask('joints', counted) + 1;
    sheet.ask('blockLength', sheet.apply(blockLengthFormula, { L: length, n }));
  },
});

const castingDay = generator({
  id: 'casting-day',
  lesson: 'actions/other-actions',
  draw: (random) => ({
    place: random.pick(CITIES),
    thickness: random.between(14, 28, 2),
    sharing: random.pick([1, 2]),
    siteLoad: random.between(1.5, 3, 0.5),
    laterLoad: random.between(4, 6, 0.5),
  }),
  accept: ({ thickness, sharing, siteLoad, laterLoad }) =>
    isClearOf(
      solve(constructionStage, { thickness: thickness / 100, sharing, siteLoad, laterLoad }).outputs
        .ratio,
      1,
    ),
  units: { thickness: 'cm', siteLoad: 'kN/m2', laterLoad: 'kN/m2' },
  work(sheet, { thickness, sharing, siteLoad, laterLoad }) {
    const inputs = { thickness: thickness / 100, sharing, siteLoad, laterLoad };
    const { ratio } = sheet.solve(constructionStage, inputs, {
      ask: { castingLoad: 'casting-load', serviceLoad: 'service-load' },
      slips: { 'own-weight-left-out': ['casting-load', (right, input) => right - input('g')] },
    });
    sheet.choose('worseStage', ['casting', 'service'], ratio > 1 ? 'casting' : 'service');
  },
});

export const otherActionProblems = [jointLayout, castingDay];
