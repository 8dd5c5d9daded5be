import { indices, points, type Position } from '#components/kit/index.ts';

/** A wall's outline in elevation. `sway` gives the sideways movement at each share of the height. */
export function leaningWall(
  [x, y]: Position,
  width: number,
  height: number,
  sway: (up: number) => number,
): string {
  const side = (offset: number): Position[] =>
    indices(21).map((step) => [x + offset + sway(step / 20), y - (height * step) / 20]);
  return points([...side(0), ...side(width).reverse()]);
}

/** The elastic shape of a cantilever pushed at its top, as a share of the top's movement. */
export const cantilever = (up: number): number => (up * up * (3 - up)) / 2;
