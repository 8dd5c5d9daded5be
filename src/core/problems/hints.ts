import { numberTex } from '../calc/format.ts';
import type { Step } from '../calc/step.ts';
import type { Part } from './part.ts';

/** A whole step, or as much of a part's last step as stops short of its answer. */
export interface Hint {
  readonly kind: 'step' | 'aim' | 'look' | 'numbers';
  readonly step: Step;
}

/** First where she is heading, then each step on the way, then the last one with its numbers in. */
export function hintsFor(part: Part): Hint[] {
  const last = part.steps.at(-1);
  if (!last) return [];
  const onTheWay = part.steps.slice(0, -1).map((step): Hint => ({ kind: 'step', step }));
  if (last.kind === 'branch') {
    const isEquation = last.finding && last.reading;
    return isEquation
      ? [...onTheWay, { kind: 'step', step: { ...last, reading: undefined } }]
      : onTheWay;
  }
  if (last.kind !== 'formula') return [...onTheWay, { kind: 'look', step: last }];
  const hints: Hint[] = [{ kind: 'aim', step: last }, ...onTheWay];
  return last.substituted === numberTex(last.value)
    ? hints
    : [...hints, { kind: 'numbers', step: last }];
}
