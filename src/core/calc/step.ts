import type { Message } from './message.ts';
import type { Source } from './source.ts';
import type { Unit } from './units.ts';

interface StepBase {
  /** The formula's or table's id, or the label's key, unless the calculator gives another. */
  readonly id: string;
  readonly label: Message;
  readonly source: Source;
}

interface Valued {
  /** TeX. */
  readonly symbol: string;
  readonly value: number;
  readonly unit: Unit;
}

/** Formula, then numbers, then result. */
export interface FormulaStep extends StepBase, Valued {
  readonly kind: 'formula';
  readonly symbolic: string;
  readonly substituted: string;
}

/** A row read from a table. A row that holds a formula is followed by that formula's step. */
export interface LookupStep extends StepBase {
  readonly kind: 'lookup';
  readonly table: string;
  readonly tableNumber?: string;
  readonly row: string;
  readonly rowLabel?: Message;
  /** TeX: why this row applies. */
  readonly finding?: string;
  readonly reading?: Valued;
}

/** A way taken and why. */
export interface BranchStep extends StepBase {
  readonly kind: 'branch';
  readonly finding?: string;
  /** The value that the choice settles, if it does. */
  readonly reading?: Valued;
}

/** A requirement with its verdict. */
export interface CheckStep extends StepBase {
  readonly kind: 'check';
  readonly finding: string;
  readonly passed: boolean;
}

/** One line of a calculation, as plain data. */
export type Step = FormulaStep | LookupStep | BranchStep | CheckStep;

/** The number that a step arrives at, if it arrives at one. */
export function resultOf(step: Step | undefined): Valued | undefined {
  if (step?.kind === 'check') return undefined;
  return step?.kind === 'formula' ? step : step?.reading;
}
