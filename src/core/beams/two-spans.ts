import { message, type Evaluator } from '../calc/index.ts';
import {
  endForceFormula,
  redistributedMomentFormula,
  spanMomentFormula,
  twoSpanMomentFormula,
  zeroShearFormula,
} from './span-rules.ts';

/* The paper's exact method for two spans on three pinned supports, A, B and C. */

export interface TwoSpans {
  readonly lengths: readonly [number, number];
  /** Factored, in kN/m: with the live load, and without it. */
  readonly full: readonly [number, number];
  readonly bare: readonly [number, number];
  readonly redistribution: number;
}

type Loading = 'both' | 'first' | 'second';

/** The moment at B under one pattern, before and after redistribution. */
export function momentAtB(
  { lengths: [L1, L2], full, bare, redistribution: D }: TwoSpans,
  loading: Loading,
  work: Evaluator,
): { elastic: number; reduced: number } {
  const w1 = (loading === 'second' ? bare : full)[0];
  const w2 = (loading === 'first' ? bare : full)[1];
  const elastic = work.apply(
    twoSpanMomentFormula,
    { w1, w2, L1, L2 },
    { id: `elastic-${loading}`, label: message(`beam.pattern.${loading}`) },
  );
  const id = `reduced-${loading}`;
  return { elastic, reduced: work.apply(redistributedMomentFormula, { D, M: elastic }, { id }) };
}

/** The greatest sagging in one span, under its own worst pattern. Zero if it hogs from end to end. */
export function spanPeak(beam: TwoSpans, loading: 'first' | 'second', work: Evaluator): number {
  const span = loading === 'first' ? 0 : 1;
  const [w, L, end] = [beam.full[span], beam.lengths[span], span ? 'C' : 'A'];
  const symbols = { w: `w_${span + 1}`, L: `L_${span + 1}`, R: `R_${end}`, Mn: `M_${end}` };
  const R = work.apply(
    endForceFormula,
    { w, L, Mn: 0, Mf: momentAtB(beam, loading, work).reduced },
    {
      id: `reaction-${loading}`,
      label: message('beam.step.reaction', { node: end }),
      symbols: { ...symbols, Mf: "M'_B", result: symbols.R },
    },
  );
  if (R <= 1e-9 * w * L) return 0;
  const x = work.apply(zeroShearFormula, { R, w }, { id: `zero-shear-${loading}`, symbols });
  return work.apply(
    spanMomentFormula,
    { Mn: 0, R, x, w },
    { id: `span-${loading}`, symbols: { ...symbols, result: span ? 'M_{BC}' : 'M_{AB}' } },
  );
}
