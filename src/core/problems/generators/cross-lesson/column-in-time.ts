import { shrinkage } from '../../../concrete/shrinkage.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { axialStressFormula, columnForceFormula, totalShorteningFormula } from '../../statics.ts';
import { askCreep } from '../concrete/creep.ts';
import { drawReadings, shrinkageInputs } from '../concrete/shrinkage.ts';
import { CITIES } from '../settings.ts';

export const columnInTime = generator({
  id: 'column-in-time',
  lesson: 'concrete/creep',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    levels: random.between(8, 12),
    area: random.between(16, 24, 2),
    sustained: random.between(9, 12),
    side: random.between(450, 600, 50),
    height: random.between(4, 6, 0.5),
    fc: random.pick([25, 28, 30]),
    kc: random.between(1.6, 2.6, 0.1),
    ka: 1,
    ...drawReadings(random),
    basic: random.between(3, 4.5, 0.5),
    steel: random.between(1, 2, 0.5),
  }),
  accept: ({ levels, area, sustained, side, fc }) =>
    (1000 * levels * area * sustained) / side ** 2 < 0.4 * fc,
  units: { area: 'm2', sustained: 'kN/m2', side: 'mm', height: 'm', fc: 'MPa', steel: '%' },
  quotes: ({ basic }) => ({ basic: basic / 1e4 }),
  figure: ({ height, side, fc, steel }) => ({
    kind: 'column',
    height,
    notes: [note('a', side, 'mm'), note("f'_c", fc, 'MPa'), note('\\mu', steel, '%')],
  }),
  work(sheet, given) {
    const { levels, area, sustained, side, height } = given;
    sheet.lesson = 'actions/overview';
    const N = sheet.apply(columnForceFormula, { n: levels, A: area, q: sustained });
    const stress = sheet.ask('sustainedStress', sheet.apply(axialStressFormula, { N, a: side }));
    sheet.lesson = 'concrete/creep';
    const loaded = askCreep(
      sheet,
      { ...given, stress },
      {
        elasticStrain: 'elastic-strain',
        creepCoefficient: 'creep-coefficient',
        creepShortening: 'creep-shortening',
      },
    );
    sheet.lesson = 'concrete/shrinkage';
    const dried = sheet.solve(shrinkage, shrinkageInputs(given, height), {
      ask: { shrinkageShortening: 'shrinkage-shortening' },
      slips: { 'steel-factor-left-out': ['shrinkage-steel-factor', () => 1] },
    }).shortening;
    sheet.ask('totalShortening', sheet.apply(totalShorteningFormula, { loaded, dried }));
  },
});
