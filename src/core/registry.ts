import { actionCalculators } from './actions/calculators.ts';
import { beamCalculators } from './beams/calculators.ts';
import type { Calculator } from './calc/calculator.ts';
import { concreteCalculators } from './concrete/calculators.ts';
import { safetyCalculators } from './safety/calculators.ts';
import { wallCalculators } from './walls/calculators.ts';

/** Every calculator, in course order. */
export const registry: readonly Calculator[] = [
  ...actionCalculators,
  ...concreteCalculators,
  ...safetyCalculators,
  ...beamCalculators,
  ...wallCalculators,
];
