import type { Formula } from '../calc/formula.ts';
import { formula } from '../calc/index.ts';
import { effects } from './seismic-combinations.ts';

export type Effect = keyof typeof effects;
export const EFFECTS = Object.keys(effects) as Effect[];

/** The formula `1.2 D − 1.3 W + …` for these factors. Terms with a factor of zero are left out. */
export function factoredSum(
  factors: Partial<Record<Effect, number>>,
  heading: Pick<Formula, 'id' | 'result' | 'source'>,
): Formula<Effect> {
  const terms = EFFECTS.flatMap((name) => {
    const factor = factors[name];
    return factor ? `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} * ${name}` : [];
  });
  const expression = terms.join(' ').replace(/^\+ /, '') || '0';
  return formula({ ...heading, expression, where: effects });
}
