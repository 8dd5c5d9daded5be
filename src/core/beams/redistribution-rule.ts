import { beamPaper, formula, numberInput, valueOf, variable, type Working } from '../calc/index.ts';
import type { NumberInput } from '../calc/input.ts';
import { percent } from './variables.ts';

export const tension = variable('redistribution.tension', 'A_s', 'mm2');
export const compression = variable('redistribution.compression', "A'_s", 'mm2');
export const balanced = variable('redistribution.balanced', 'A_{sb}', 'mm2');
export const mostSteel = variable('redistribution.mostSteel', 'A_{s,\\max}', 'mm2');

export const redistributionFormula = formula({
  id: 'redistribution-percent',
  result: { ...percent, key: 'redistribution.percent' },
  expression: '30 * (1 - (As - Ac) / Asb)',
  where: { As: tension, Ac: compression, Asb: balanced },
  source: beamPaper('3'),
});

export const mostSteelFormula = formula({
  id: 'redistribution-most-steel',
  result: mostSteel,
  expression: '0.5 * Asb',
  where: { Asb: balanced },
  source: beamPaper('3'),
});

/** What the formula allows with no net steel at all. */
export const MOST_REDISTRIBUTION = valueOf(redistributionFormula, { As: 0, Ac: 0, Asb: 1 });

export function redistributionInput(initial: number): NumberInput {
  const slider = [0, MOST_REDISTRIBUTION, 1] as const;
  return numberInput(percent, { min: 0, max: 90, default: initial, slider });
}

export function warnOfRedistribution(chosen: number, work: Working): void {
  const most = { value: MOST_REDISTRIBUTION, unit: '%' } as const;
  if (chosen > most.value) work.warn('beam.tooMuchRedistribution', { most });
}
