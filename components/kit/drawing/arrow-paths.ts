import { points, toward, type Position } from './geometry.ts';

/** Each from its tail to its head. */
export type ArrowEnds = readonly (readonly [from: Position, to: Position])[];

/** The path data of some arrows: their shafts, to stroke, and their heads, to fill. */
export function arrowPaths(arrows: ArrowEnds, weight: number): { shafts: string; heads: string } {
  const paths = { shafts: '', heads: '' };
  for (const [from, to] of arrows) {
    const length = Math.hypot(from[0] - to[0], from[1] - to[1]);
    if (length <= 0.5) continue;
    const back = Math.atan2(from[1] - to[1], from[0] - to[0]);
    const head = Math.min(length, 3.5 + 2.2 * weight);
    paths.shafts += `M${points([from, toward(to, back, head * 0.8)])}`;
    paths.heads += `M${points([to, toward(to, back - 0.42, head), toward(to, back + 0.42, head)])}z`;
  }
  return paths;
}
