import { points, type Position } from './geometry.ts';

/** The path data of a dimension line through some places, with a tick at each. */
export function dimensionPath(places: readonly Position[], upright = false): string {
  const tick = `m-3 3l6 -6${upright ? 'm-8 3h10' : 'm-3 -2v10'}`;
  return `M${points(places)}${places.map((at) => `M${points([at])}${tick}`).join('')}`;
}
