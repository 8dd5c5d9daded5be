import { valueOf } from '../../../calc/index.ts';
import type { Given } from '../../../calc/input.ts';
import { notionalTable, notionalThickness } from '../../../concrete/notional-thickness.ts';
import { shrinkage, steelFactorFormula } from '../../../concrete/shrinkage.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Random } from '../../random.ts';
import { CITIES } from '../settings.ts';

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

type ShrinkageGivens = Readonly<Record<'basic' | 'steel' | 'kb' | 'kd' | 'kt', number>>;

/** A problem gives the basic strain in units of 10⁻⁴, the steel in per cent and the length in m. */
export function shrinkageInputs(
  { basic, steel, kb, kd, kt }: ShrinkageGivens,
  length: number,
): Given<typeof shrinkage.inputs> {
  return { basic: basic / 1e4, steelRatio: steel / 100, length: length * 1000, kb, kd, kt };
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
  work(sheet, given) {
    const { length, steel } = given;
    sheet.solve(shrinkage, shrinkageInputs(given, length), {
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

export const shrinkageProblems = [dryingSize, shrinkingBeam];
