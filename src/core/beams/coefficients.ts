import { calculator, choiceInput, flagInput, listInput, message } from '../calc/index.ts';
import { numberAt, numberInput, unwritten, variable, type Working } from '../calc/index.ts';
import type { NodeShear } from './analysis.ts';
import { item, MAX_SPANS, nodeName, spanName } from './beam.ts';
import { checkBeam } from './check-beam.ts';
import { checkConditions } from './coefficient-conditions.ts';
import {
  aciMomentTable,
  aciShearTable,
  coefficientShearFormula,
  coefficientSpanFormula,
  coefficientSupportFormula,
  longerSpanFormula,
  meanSpanFormula,
  syrianCoefficientTable,
} from './coefficient-rules.ts';
import { factoredLoad } from './factored-load.ts';
import { atNode, atNodes } from './hand-terms.ts';
import { serviceDead, serviceLive, spanLength, spanLoad } from './variables.ts';

const END_SUPPORTS = ['unrestrained', 'spandrel', 'column'] as const;

interface Method {
  readonly spans: readonly number[];
  readonly w: number;
  readonly ends: (typeof END_SUPPORTS)[number];
  readonly supportSpan: 'longer' | 'mean';
  /** Whether the Syrian coefficients cover this beam. */
  readonly syrian: boolean;
}

/** A moment of `w L² / divisor`. An unrestrained end has no divisor. */
export interface Coefficient {
  readonly value: number;
  readonly divisor?: number;
}

function spanMoment({ spans, w, ends, syrian }: Method, span: number, work: Working): Coefficient {
  const endRow = ends === 'unrestrained' ? 'end-free' : 'end-integral';
  const isEnd = span === 0 || span === spans.length - 1;
  const k = syrian
    ? work.lookUp(syrianCoefficientTable, 'span', 'divisor')
    : work.lookUp(aciMomentTable, isEnd ? endRow : 'inner-span', 'divisor');
  const value = work.apply(
    syrian ? coefficientSpanFormula : { ...coefficientSpanFormula, source: aciMomentTable.source },
    { w, L: item(spans, span), k },
    {
      id: `span-${spanName(span)}`,
      label: message('beam.step.peak', { span: spanName(span) }),
      symbols: { result: atNodes('M', span, span + 1), L: `L_{${span + 1}}` },
    },
  );
  return { value, divisor: k };
}

function supportDivisor({ spans, ends, syrian }: Method, node: number, work: Working): number {
  if (syrian) return work.lookUp(syrianCoefficientTable, 'support', 'divisor');
  const fromEnd = Math.min(node, spans.length - node);
  const first = spans.length === 2 ? 'first-of-two' : 'first-of-more';
  const end = ends === 'column' ? 'column' : 'spandrel';
  const row = fromEnd === 0 ? end : fromEnd === 1 ? first : 'inner-support';
  return work.lookUp(aciMomentTable, row, 'divisor');
}

/** The two faces of a first inner support differ in ACI 318; the larger moment serves both. */
function supportMoment(method: Method, node: number, work: Working): Coefficient {
  const { spans, w, ends, supportSpan, syrian } = method;
  const [L1, L2] = [spans[node - 1], spans[node]];
  if (!(L1 && L2) && ends === 'unrestrained') return { value: 0 };
  const symbols = { L1: `L_{${node}}`, L2: `L_{${node + 1}}` };
  const rule = supportSpan === 'longer' ? longerSpanFormula : meanSpanFormula;
  const id = `length-${nodeName(node)}`;
  const L = L1 && L2 ? work.apply(rule, { L1, L2 }, { id, symbols }) : (L1 ?? L2 ?? 0);
  const k = supportDivisor(method, node, work);
  const source = syrian ? syrianCoefficientTable.source : aciMomentTable.source;
  const value = work.apply(
    { ...coefficientSupportFormula, source },
    { w, L, k },
    {
      id: `moment-${nodeName(node)}`,
      label: atNode('beam.step.moment', node),
      symbols: { result: atNodes('M', node) },
    },
  );
  return { value, divisor: k };
}

function shear({ spans, w }: Method, node: number, far: number, work: Working): number {
  const span = Math.min(node, far);
  const L = spans[span];
  if (L === undefined) return 0;
  const c = numberAt(
    aciShearTable,
    far === 0 || far === spans.length ? 'first' : 'other',
    'factor',
  );
  return work.apply(
    coefficientShearFormula,
    { c, w, L },
    {
      id: `shear-${nodeName(node)}${nodeName(far)}`,
      label: message('beam.step.shear', { node: nodeName(node), span: spanName(span) }),
      symbols: { result: atNodes('V', node, far), L: `L_{${span + 1}}` },
    },
  );
}

const length = numberInput(spanLength, { min: 0.1, max: 100, default: 5, slider: [2, 10, 0.1] });

/**
 * Moments and shears by coefficients. Two spans with unrestrained ends take the Syrian values; every
 * other beam, and every shear, takes those of ACI 318. `details.beam` is the same beam for the solver.
 */
export const beamCoefficients = calculator({
  id: 'beam-coefficients',
  lesson: 'beams/code-coefficients',
  inputs: {
    spans: listInput(
      'beam.spans',
      { length },
      { min: 2, max: MAX_SPANS, default: [{ length: 5.5 }, { length: 5 }] },
    ),
    dead: numberInput(serviceDead, { min: 0.01, max: 5000, default: 20, slider: [5, 40, 0.5] }),
    live: numberInput(serviceLive, { min: 0, max: 5000, default: 10, slider: [0, 60, 0.5] }),
    supportSpan: choiceInput('beam-coefficients.supportSpan', ['longer', 'mean'], 'longer'),
    ends: choiceInput('beam-coefficients.ends', END_SUPPORTS, 'unrestrained'),
    uniform: flagInput('beam-coefficients.uniform', true),
    prismatic: flagInput('beam-coefficients.aciPrismatic', true),
  },
  outputs: {
    load: spanLoad,
    hogging: variable('beam.hogging', '', 'kN.m'),
    sagging: variable('beam.sagging', '', 'kN.m'),
    shear: variable('beam-coefficients.shear', '', 'kN'),
    origin: variable('beam-coefficients.origin'),
    valid: variable('beam-coefficients.valid'),
  },
  run({ spans: items, dead, live, supportSpan, ends, uniform, prismatic }, work) {
    const spans = items.map((span) => span.length);
    const syrian = spans.length === 2 && ends === 'unrestrained';
    const verdicts = checkConditions({ spans, dead, live, uniform, prismatic }, !syrian, work);
    const w = factoredLoad(dead, live, work);
    const method = { spans, w, ends, supportSpan, syrian };
    const nodes = [...spans.keys(), spans.length];
    const spanMoments = spans.map((_, span) => spanMoment(method, span, work));
    const supportMoments = nodes.map((node) => supportMoment(method, node, work));
    const shears = nodes.map((node): NodeShear => {
      const left = 0 - shear(method, node, node - 1, work);
      return { left, right: shear(method, node, node + 1, work) };
    });
    const g = factoredLoad(dead, 0, unwritten);
    const beam = checkBeam({ spans, dead: spans.map(() => g), live: spans.map(() => w - g) });
    return {
      outputs: {
        load: w,
        hogging: Math.min(...supportMoments.map(({ value }) => value)),
        sagging: Math.max(...spanMoments.map(({ value }) => value)),
        shear: Math.max(...shears.flatMap(({ left, right }) => [-left, right])),
        origin: syrian ? 'syrian' : 'aci',
        valid: verdicts.every(({ met, decides }) => met || !decides),
      },
      details: { spanMoments, supportMoments, shears, verdicts, beam },
    };
  },
});
