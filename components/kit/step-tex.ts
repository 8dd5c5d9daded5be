import { numberTex, quantityTex } from '#core/calc/format.ts';
import type { Step } from '#core/calc/step.ts';
import { isSwitched } from '#core/calc/units.ts';
import { breakBeforeOperators } from './tex-breaks.ts';

export interface StepTex {
  /** Why the step applies. */
  readonly finding?: string;
  /** The equation in pieces, each after the first starting with `=`, so that a long one breaks there. */
  readonly pieces: readonly string[];
  /** The result again in kgf units, where they differ. */
  readonly converted?: string;
}

export function stepTex(step: Step): StepTex {
  const finding =
    step.kind === 'formula' ? undefined : step.finding && breakBeforeOperators(step.finding);
  if (step.kind === 'check') return { finding, pieces: [] };
  const result = step.kind === 'formula' ? step : step.reading;
  if (!result) return { finding, pieces: [] };

  const sides = step.kind === 'formula' ? [step.symbolic, step.substituted] : [];
  const [first, ...rest] = [
    ...sides
      .filter((side) => side !== numberTex(result.value) && side !== result.symbol)
      .map(breakBeforeOperators),
    quantityTex(result),
  ];
  return {
    finding,
    pieces: [
      [result.symbol, first].filter(Boolean).join(' = '),
      ...rest.map((side) => `{} = ${side}`),
    ],
    converted: isSwitched(result.unit) ? `{} = ${quantityTex(result, 'kgf')}` : undefined,
  };
}
