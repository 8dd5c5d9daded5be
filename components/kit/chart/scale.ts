import { tidy } from '#core/calc/units.ts';
import type { Position } from '../drawing/geometry.ts';
import { FRAME, roundUp, type Axis, type Point } from './spec.ts';

/** Turns a chart's points into places in its frame, and back. */
export interface Scale {
  place(point: Point): Position;
  /** The nearest point inside the axes. */
  pointAt(position: Position): Point;
}

function shareOf({ domain: [from, to], log }: Axis, value: number): number {
  return log ? Math.log(value / from) / Math.log(to / from) : (value - from) / (to - from);
}

function valueAt({ domain: [from, to], log }: Axis, share: number): number {
  const within = Math.min(1, Math.max(0, share));
  return log ? from * (to / from) ** within : from + (to - from) * within;
}

export function scaleOf(x: Axis, y: Axis, height: number): Scale {
  const base = height - FRAME.bottom;
  const [wide, tall] = [FRAME.width - FRAME.left - FRAME.right, base - FRAME.top];
  return {
    place: (point) => [
      FRAME.left + wide * shareOf(x, point[0]),
      base - tall * shareOf(y, point[1]),
    ],
    pointAt: (at) => [valueAt(x, (at[0] - FRAME.left) / wide), valueAt(y, (base - at[1]) / tall)],
  };
}

/** The axis's own ticks, or up to six at round values of a linear one. */
export function ticksOf({ domain, ticks }: Axis): readonly number[] {
  if (ticks) return ticks;
  const [least, most] = [Math.min(...domain), Math.max(...domain)];
  const step = roundUp((most - least) / 5, [1, 2, 5]);
  const first = Math.ceil(tidy(least / step));
  const length = Math.floor(tidy(most / step)) - first + 1;
  return Array.from({ length }, (_, index) => tidy((first + index) * step) || 0);
}
