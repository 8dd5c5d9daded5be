import { clamp } from '#components/kit/index.ts';

interface Wanted {
  readonly x: number;
  readonly y: number;
  /** How many characters it has. */
  readonly size: number;
}

const CHARACTER = 6.6;
const LINE = 12;

/** Keeps labels inside the drawing, and drops each that would touch one earlier in the list. */
export function placeLabels<Label extends Wanted>(wanted: readonly Label[]): Label[] {
  const half = ({ size }: Wanted): number => (size * CHARACTER) / 2 + 1;
  const placed: Label[] = [];
  for (const label of wanted) {
    const x = clamp(label.x, half(label), 360 - half(label));
    const touches = (other: Wanted): boolean =>
      Math.abs(other.x - x) < half(other) + half(label) && Math.abs(other.y - label.y) < LINE;
    if (!placed.some(touches)) placed.push({ ...label, x });
  }
  return placed;
}
