import { numberAt, solve } from '../../../calc/index.ts';
import { allowableStress, stressIncreaseTable } from '../../../safety/allowable-stress.ts';
import { crackedSection, modularRatioTable } from '../../../safety/cracked-section.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';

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

export const serviceProblems = [crackedBeam, raisedStress];
