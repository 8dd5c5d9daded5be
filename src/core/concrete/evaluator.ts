import { valueOf, type Working } from '../calc/index.ts';

/** The part of a `Working` that a plot can do without. */
export type Evaluator = Pick<Working, 'apply' | 'branch'>;

/** Computes the same values and writes no steps. */
export const quietly: Evaluator = { apply: valueOf, branch: () => undefined };
