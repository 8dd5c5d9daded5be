import {
  aciShearTable,
  coefficientSupportFormula,
  longerSpanFormula,
  meanSpanFormula,
  syrianCoefficientTable,
} from '../../../beams/coefficient-rules.ts';
import { beamCoefficients } from '../../../beams/coefficients.ts';
import { twoSpanMomentFormula } from '../../../beams/span-rules.ts';
import { momentRatioFormula } from '../../../beams/two-span-study.ts';
import { condition, mechanics, numberAt } from '../../../calc/index.ts';
import { beamInService, note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { factoringSlips } from '../safety/factoring.ts';
import { CITIES } from '../settings.ts';
import { supportMomentSlips } from './span-working.ts';

const OTHER_CONDITIONS = [
  'load-dead',
  'load-live',
  'factoredLive',
  'aciSpans-B',
  'aciSpans-C',
  'aciLive',
];

const syrianCoefficients = generator({
  id: 'two-span-coefficients',
  lesson: 'beams/code-coefficients',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(5, 6.5, 0.25),
    L2: random.between(4, 5.5, 0.25),
    dead: random.between(18, 32, 2),
    live: random.between(6, 12),
  }),
  accept: ({ L1, L2 }) => L2 < 0.92 * L1 && L2 > 0.78 * L1,
  units: { L1: 'm', L2: 'm', dead: 'kN/m', live: 'kN/m' },
  figure: ({ L1, L2, dead, live }) => beamInService([L1, L2], dead, live),
  work(sheet, { L1, L2, dead, live }) {
    const supportSpan = sheet.errs('mean-for-longer-span') ? 'mean' : 'longer';
    const spans = [{ length: L1 }, { length: L2 }];
    sheet.solve(
      beamCoefficients,
      { spans, dead, live, supportSpan },
      {
        ask: {
          spanDifference: 'difference-B',
          fullLoad: 'load-full',
          coefficientSpan: 'span-AB',
          coefficientB: 'moment-B',
        },
        slips: {
          ...factoringSlips('load-full'),
          'difference-over-shorter': ['difference-B', (right) => (right * L1) / L2],
          'divisors-swapped': [syrianCoefficientTable.id, otherDivisor],
          'simple-span-moment': [syrianCoefficientTable.id, () => 8],
        },
        skip: OTHER_CONDITIONS,
        skipWithRow: ['span-BC'],
        until: 'moment-B',
      },
    );
  },
});

function otherDivisor(divisor: number): number {
  const [span, support] = [
    numberAt(syrianCoefficientTable, 'span', 'divisor'),
    numberAt(syrianCoefficientTable, 'support', 'divisor'),
  ];
  return divisor === span ? support : span;
}

const aciCoefficients = generator({
  id: 'aci-coefficients',
  lesson: 'beams/code-coefficients',
  draw: (random) => ({
    place: random.pick(CITIES),
    span: random.between(4, 6.5, 0.5),
    dead: random.between(18, 32, 2),
    live: random.between(6, 12),
  }),
  units: { span: 'm', dead: 'kN/m', live: 'kN/m' },
  figure: ({ span, dead, live }) => beamInService([span, span, span], dead, live),
  work(sheet, { span, dead, live }) {
    const spans = [span, span, span].map((length) => ({ length }));
    sheet.tables.add(aciShearTable);
    sheet.solve(
      beamCoefficients,
      { spans, dead, live },
      {
        ask: {
          fullLoad: 'load-full',
          coefficientSpan: 'span-AB',
          coefficientMiddle: 'span-BC',
          coefficientB: 'moment-B',
          coefficientShear: 'shear-BA',
        },
        slips: {
          ...factoringSlips('load-full'),
          'shear-not-raised': ['shear-BA', (right, input) => right / input('c')],
        },
        skip: [
          ...OTHER_CONDITIONS,
          'difference-B',
          'difference-C',
          'closeSpans-B',
          'closeSpans-C',
          'length-B',
          'length-C',
          'shear-AB',
        ],
        skipWithRow: ['span-CD', 'moment-C'],
        until: 'shear-BA',
      },
    );
  },
});

const reachesExact = condition('eta >= 1', { eta: momentRatioFormula.result });

const methodsCompared = generator({
  id: 'methods-compared',
  lesson: 'beams/comparison',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(5, 7, 0.25),
    L2: random.between(4, 6, 0.25),
    w: random.between(30, 60, 2),
    supportSpan: random.pick(['longer', 'mean']),
  }),
  accept: ({ L1, L2, supportSpan }) =>
    L2 >= 0.76 * L1 && L2 <= (supportSpan === 'mean' ? 0.95 : 0.81) * L1,
  units: { L1: 'm', L2: 'm', w: 'kN/m' },
  figure: ({ L1, L2, w }) => ({
    kind: 'beam',
    spans: [L1, L2],
    loads: [{ action: 'ink', on: [note('w', w, 'kN/m')] }],
  }),
  work(sheet, { L1, L2, w, supportSpan }) {
    const { id } = twoSpanMomentFormula;
    const Mk = sheet.follow({ ask: { exactB: id }, slips: supportMomentSlips(id) }, () =>
      sheet.apply(twoSpanMomentFormula, { w1: w, w2: w, L1, L2 }, { symbols: { result: 'M_k' } }),
    );
    const L = sheet.apply(supportSpan === 'mean' ? meanSpanFormula : longerSpanFormula, { L1, L2 });
    const k = sheet.lookUp(syrianCoefficientTable, 'support', 'divisor');
    const Mt = sheet.ask(
      'coefficientB',
      sheet.apply(coefficientSupportFormula, { w, L, k }, { symbols: { result: 'M_t' } }),
    );
    const ratio = sheet.apply(momentRatioFormula, { Mt, Mk });
    const eta = sheet.ask('methodRatio', sheet.errs('exact-over-approximate') ? 1 / ratio : ratio);
    sheet.decide(
      'onSafeSide',
      sheet.check(reachesExact, { eta }, { key: 'statics.reachesExact', source: mechanics }),
    );
  },
});

export const coefficientProblems = [syrianCoefficients, aciCoefficients, methodsCompared];
