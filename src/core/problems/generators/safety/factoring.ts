import { valueOf } from '../../../calc/index.ts';
import { gravityCombinationFormula } from '../../../safety/gravity-combination.ts';
import type { Plan } from '../../sheet.ts';

export const factored = (G: number, P: number): number =>
  valueOf(gravityCombinationFormula, { G, P });

/** The usual mistakes with 1.4G + 1.7P, made at these steps. */
export function factoringSlips(...steps: string[]): Plan['slips'] {
  return {
    'factors-swapped': [steps, (_, input) => factored(input('P'), input('G'))],
    'not-factored': [steps, (_, input) => input('G') + input('P')],
    'one-factor-for-both': [steps, (_, input) => factored(input('G') + input('P'), 0)],
  };
}
