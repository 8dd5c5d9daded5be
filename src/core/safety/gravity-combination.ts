import type { Formula } from '../calc/formula.ts';
import { formula, lecture, variable } from '../calc/index.ts';
import type { Variable } from '../calc/variable.ts';

export const factoredAction = variable('gravity-combination.factored', 'U');

/** The one basic combination that the lecture gives. P includes its dynamic factor. Any one unit. */
export const gravityCombinationFormula = formula({
  id: 'gravity-combination',
  result: factoredAction,
  expression: '1.4 * G + 1.7 * P',
  where: {
    G: variable('gravity-combination.dead', 'G'),
    P: variable('gravity-combination.live', 'P'),
  },
  source: lecture('6-4-2'),
});

/** The same rule for a result that has its own name, symbol and unit. */
export function gravityCombinationFor(result: Variable): Formula<'G' | 'P'> {
  return { ...gravityCombinationFormula, result };
}
