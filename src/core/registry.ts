import { actionCalculators } from './actions/calculators.ts';
import type { Calculator } from './calc/calculator.ts';

/** Every calculator, in course order. */
export const registry: readonly Calculator[] = [...actionCalculators];
