import { beamPaper, calculator, formula, InputError, message } from '../calc/index.ts';
import { numberAt, numberInput, ours, variable, type Evaluator } from '../calc/index.ts';
import type { Variable } from '../calc/variable.ts';
import { checkBeam } from './check-beam.ts';
import {
  coefficientSpanFormula,
  coefficientSupportFormula,
  difference,
  hasCloseSpans,
  hasLightLive,
  longerSpanFormula,
  meanSpanFormula,
  spanDifferenceFormula,
  syrianCoefficientTable,
} from './coefficient-rules.ts';
import { factoredLoad } from './factored-load.ts';
import { redistributionInput, warnOfRedistribution } from './redistribution-rule.ts';
import { momentAtB, spanPeak } from './two-spans.ts';
import { leftLoad, rightLoad, serviceDead, serviceLive } from './variables.ts';

const own = (name: string, tex = '', unit: Variable['unit'] = ''): Variable =>
  variable(`two-span-study.${name}`, tex, unit);
const loadRatio = own('shortLoadRatio', 'r');

export const RATIOS = [
  'longSpanRatio',
  'shortSpanRatio',
  'supportRatioMean',
  'supportRatioLonger',
] as const;
export type Ratio = (typeof RATIOS)[number];

export const momentRatioFormula = formula({
  id: 'moment-ratio',
  result: own('ratio', '\\eta'),
  expression: 'Mt / Mk',
  where: { Mt: own('approximate', 'M_t', 'kN.m'), Mk: own('exact', 'M_k', 'kN.m') },
  source: beamPaper('6'),
});

export const meanLoadFormula = formula({
  id: 'two-span-mean-load',
  result: own('meanLoad', 'w_m', 'kN/m'),
  expression: '(w1 + w2) / 2',
  where: { w1: leftLoad, w2: rightLoad },
  source: ours,
});

/** Span 1 is the longer. `dead` and `live` are its unfactored loads. */
export interface StudyCase {
  readonly long: number;
  readonly short: number;
  readonly dead: number;
  readonly live: number;
  /** The share of both loads that the short span carries. */
  readonly shortLoadRatio: number;
  readonly redistribution: number;
}

export interface Comparison {
  readonly approximate: Readonly<Record<Ratio, number>>;
  /** A span that hogs from end to end has an exact moment of zero. */
  readonly exact: Readonly<Record<Ratio, number>>;
  readonly full: readonly [number, number];
  readonly bare: readonly [number, number];
}

/** The four moments that the paper compares, by coefficients and by Clapeyron. */
export function compareMethods(study: StudyCase, work: Evaluator): Comparison {
  const { long: L1, short: L2, dead: G, live: P, shortLoadRatio: r, redistribution } = study;
  const loads = (live: number, letter: string, id: string): [number, number] => {
    const load = (span: number, share: number): number => {
      const label = message(`two-span-study.${id}`, { span });
      return factoredLoad(share * G, share * live, work, `${letter}_${span}`, id + span, label);
    };
    return [load(1, 1), load(2, r)];
  };
  const [full, bare] = [loads(P, 'w', 'full'), loads(0, 'g', 'bare')];
  const beam = { lengths: [L1, L2], full, bare, redistribution } as const;
  const support = momentAtB(beam, 'both', work).reduced;
  const exact = {
    longSpanRatio: spanPeak(beam, 'first', work),
    shortSpanRatio: spanPeak(beam, 'second', work),
    supportRatioMean: support,
    supportRatioLonger: support,
  };

  const divisor = (row: 'span' | 'support'): number =>
    numberAt(syrianCoefficientTable, row, 'divisor');
  const named = (id: string): { id: string; label: ReturnType<typeof message> } => ({
    id,
    label: message(`two-span-study.${id}`),
  });
  const inSpan = (span: 1 | 2, w: number, L: number): number =>
    work.apply(
      coefficientSpanFormula,
      { w, L, k: divisor('span') },
      {
        ...named(`span${span}`),
        symbols: { result: `M_{${span}t}`, w: `w_${span}`, L: `L_${span}` },
      },
    );
  const longSpanRatio = inSpan(1, full[0], L1);
  const shortSpanRatio = inSpan(2, full[1], L2);
  const w = work.apply(meanLoadFormula, { w1: full[0], w2: full[1] });
  const atSupport = (id: string, rule: typeof meanSpanFormula): number =>
    work.apply(
      coefficientSupportFormula,
      { w, L: work.apply(rule, { L1, L2 }), k: divisor('support') },
      { ...named(id), symbols: { result: 'M_{Bt}', w: 'w_m' } },
    );
  const approximate = {
    longSpanRatio,
    shortSpanRatio,
    supportRatioMean: atSupport('byMean', meanSpanFormula),
    supportRatioLonger: atSupport('byLonger', longerSpanFormula),
  };
  return { approximate, exact, full, bare };
}

/** One cell of each row of the paper's tables: the approximate moment over the exact one. */
export const twoSpanStudy = calculator({
  id: 'two-span-study',
  lesson: 'beams/comparison',
  inputs: {
    long: numberInput(own('long', 'L_1', 'm'), {
      min: 0.1,
      max: 200,
      default: 5.3,
      slider: [4, 9, 0.05],
    }),
    short: numberInput(own('short', 'L_2', 'm'), {
      min: 0.1,
      max: 200,
      default: 4,
      slider: [3, 6, 0.05],
    }),
    dead: numberInput(serviceDead, { min: 0, max: 5000, default: 10, slider: [2.5, 30, 0.5] }),
    live: numberInput(serviceLive, { min: 0, max: 5000, default: 10, slider: [0, 30, 0.5] }),
    shortLoadRatio: numberInput(loadRatio, {
      min: 0.01,
      max: 100,
      default: 1,
      slider: [0.25, 1.5, 0.05],
    }),
    redistribution: redistributionInput(15),
  },
  outputs: {
    longSpanRatio: own('longSpanRatio'),
    shortSpanRatio: own('shortSpanRatio'),
    supportRatioMean: own('supportRatioMean'),
    supportRatioLonger: own('supportRatioLonger'),
    spanDifference: difference,
  },
  run(study, work) {
    const { long, short, dead: G, live: P, redistribution } = study;
    if (G + P < 1e-6) throw new InputError('dead', message('two-span-study.noLoad'));
    if (short > long) work.warn('two-span-study.swapped');
    const lengths = { long: Math.max(long, short), short: Math.min(long, short) };
    const d = work.apply(spanDifferenceFormula, lengths);
    const reason = (id: string): { key: string; source: ReturnType<typeof beamPaper> } => ({
      key: `beam-coefficients.${id}`,
      source: beamPaper('4'),
    });
    const unmet = [
      !work.check(hasCloseSpans, { d }, reason('closeSpans')) && 'closeSpans',
      !work.check(hasLightLive, { P, G }, reason('lightLive')) && 'lightLive',
    ];
    for (const id of unmet) {
      if (id) work.warn('two-span-study.beyond', { condition: message(reason(id).key) });
    }
    warnOfRedistribution(redistribution, work);

    const comparison = compareMethods(study, work);
    const { approximate, exact, full, bare } = comparison;
    const ratio = (name: Ratio): number | 'unbounded' => {
      const label = message(`two-span-study.${name}`);
      if (exact[name]) {
        const moments = { Mt: approximate[name], Mk: exact[name] };
        return work.apply(momentRatioFormula, moments, { id: name, label });
      }
      work.warn('two-span-study.neverSags', { span: label });
      return 'unbounded';
    };
    const live = [full[0] - bare[0], full[1] - bare[1]];
    return {
      outputs: {
        longSpanRatio: ratio('longSpanRatio'),
        shortSpanRatio: ratio('shortSpanRatio'),
        supportRatioMean: ratio('supportRatioMean'),
        supportRatioLonger: ratio('supportRatioLonger'),
        spanDifference: d,
      },
      details: {
        ...comparison,
        beam: checkBeam({ spans: [long, short], dead: bare, live, redistribution }),
      },
    };
  },
});
