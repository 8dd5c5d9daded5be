/** Relative tolerances. */
export const TOLERANCE = {
  /** Two values that are the same number. */
  same: 0.001,
  /** Of the answer, or of what follows from the student's earlier answers. */
  usual: 0.02,
  /** Of a value that a particular rounding or mistake would give. */
  close: 0.01,
  /** No rounding excuses more. */
  limit: 0.05,
} as const;

/** The edge itself is inside, by a margin far above binary rounding and far below any typed digit. */
export function isWithin(value: number, target: number, tolerance: number): boolean {
  return Math.abs(value - target) <= Math.abs(target) * (tolerance + 1e-12);
}

/** Halves go up as they do on paper, though 1.15 is a hair less in binary. */
const nudged = (value: number): number => value * (1 + 1e-12);

export const toFigures = (figures: number) => (value: number) =>
  Number(nudged(value).toPrecision(figures));

/** Two decimals, except for a strain or a ratio that they would wipe out. */
function toHundredths(value: number): number {
  return Math.abs(value) < 0.05 ? toFigures(2)(value) : Number(nudged(value).toFixed(2));
}

/** The ways in which people round every line of a hand calculation. */
export const HAND_ROUNDINGS = [toFigures(3), toFigures(2), toHundredths];
