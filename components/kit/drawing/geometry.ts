import { tidy } from '#core/calc/units.ts';

/** In drawing units, with y downwards. */
export type Position = readonly [x: number, y: number];

/** How far a label's baseline is below the middle of its line. */
export const BASELINE = 4;

/** To a tenth of a unit, which is finer than a screen shows. */
export function round(coordinate: number): number {
  return Math.round(coordinate * 10) / 10;
}

/** The `points` of a polygon or polyline. */
export function points(positions: readonly Position[]): string {
  return positions.map(([x, y]) => `${round(x)},${round(y)}`).join(' ');
}

/** The position `distance` from `from`, turned `angle` radians clockwise from the x axis. */
export function toward([x, y]: Position, angle: number, distance: number): Position {
  return [x + distance * Math.cos(angle), y + distance * Math.sin(angle)];
}

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** The nearest stop of a slider. */
export function snap(value: number, [from, to, step]: readonly [number, number, number]): number {
  return clamp(tidy(Math.round(value / step) * step), from, to);
}

/** 0, 1, … count − 1. */
export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
