import {
  endForceFormula,
  spanMomentFormula,
  twoSpanMomentFormula,
  zeroShearFormula,
} from '../../../beams/span-rules.ts';
import { message, valueOf } from '../../../calc/index.ts';
import type { Plan, Sheet } from '../../sheet.ts';

/** The mistakes made in finding the moment over the middle support of two spans. */
export function supportMomentSlips(...steps: string[]): Plan['slips'] {
  return {
    'spans-squared': [
      steps,
      (_, input) => {
        const [L1, L2] = [input('L1'), input('L2')];
        return valueOf(twoSpanMomentFormula, {
          w1: input('w1') / L1,
          w2: input('w2') / L2,
          L1,
          L2,
        });
      },
    ],
  };
}

/** The mistakes made on the way from a span's end moments to its greatest sagging moment. */
export function spanSlips(reaction: string, peak: string): Plan['slips'] {
  const simple = (input: (name: string) => number): number => (input('w') * input('L')) / 2;
  return {
    'simple-reaction': [reaction, (_, input) => simple(input)],
    'moment-share-added': [reaction, (right, input) => 2 * simple(input) - right],
    'load-term-left-out': [peak, (_, input) => input('Mn') + input('R') * input('x')],
  };
}

/** Asks for the reaction at A and the greatest moment in AB, a span pinned at A. */
export function askEndSpan(sheet: Sheet, w: number, L: number, atB: number): void {
  const symbols = { w: 'w_1', L: 'L_1', R: 'R_A' };
  const plan = {
    ask: { reactionA: endForceFormula.id, spanMoment: spanMomentFormula.id },
    slips: spanSlips(endForceFormula.id, spanMomentFormula.id),
  };
  sheet.follow(plan, () => {
    const R = sheet.apply(
      endForceFormula,
      { w, L, Mn: 0, Mf: atB },
      {
        label: message('beam.step.reaction', { node: 'A' }),
        symbols: { ...symbols, result: 'R_A' },
      },
    );
    const x = sheet.apply(zeroShearFormula, { R, w }, { symbols });
    sheet.apply(
      spanMomentFormula,
      { Mn: 0, R, x, w },
      { symbols: { ...symbols, result: 'M_{AB}' } },
    );
  });
}
