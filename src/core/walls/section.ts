import { lawThrough, segmentAt, type Corner, type Law } from './law.ts';
import { CONCRETE, concreteCorners, peakStrainOf, steelCorners } from './materials.ts';

export interface Bar {
  /** From the compressed edge, mm. */
  readonly x: number;
  /** All the steel at that position, mm². */
  readonly area: number;
}

/** A rectangular wall section and its axial load. */
export interface Wall {
  /** mm. */
  readonly length: number;
  /** mm. */
  readonly thickness: number;
  /** MPa. */
  readonly fc: number;
  /** MPa. */
  readonly fy: number;
  /** kN at mid-length, compression positive. */
  readonly axial: number;
  readonly bars: readonly Bar[];
}

/** A wall made ready for the solver, which works in N and mm. */
export interface Section {
  readonly length: number;
  readonly thickness: number;
  readonly load: number;
  /** In order of `x`, so one walk down a law serves them all. */
  readonly bars: readonly Bar[];
  /** To the farthest bar. */
  readonly depth: number;
  readonly concrete: Law;
  readonly steel: Law;
  readonly crushingStrain: number;
}

/** N, compression positive, and N·mm about mid-length. */
export interface Resultant {
  readonly force: number;
  readonly moment: number;
}

/** Extends a law that starts at the origin to strains of the other sign. */
export function bothWays(corners: readonly Corner[]): Corner[] {
  const beyondOrigin = corners.slice(1);
  const mirrored = beyondOrigin.map(([strain, stress]): Corner => [-strain, -stress]);
  return [...mirrored.reverse(), ...beyondOrigin];
}

export function sectionOf({ length, thickness, fc, fy, axial, bars }: Wall): Section {
  const sorted = bars.map(({ x, area }) => ({ x, area })).sort((a, b) => a.x - b.x);
  return {
    length,
    thickness,
    load: axial * 1e3,
    bars: sorted,
    depth: sorted.at(-1)?.x ?? 0,
    concrete: lawThrough(concreteCorners(fc)),
    steel: lawThrough(bothWays(steelCorners(fy))),
    crushingStrain: CONCRETE.crushed * peakStrainOf(fc),
  };
}

export function steelAreaOf(bars: readonly Bar[]): number {
  return bars.reduce((total, { area }) => total + area, 0);
}

/** Exact, since the stress is a trapezium over each piece of the law. The strain is `edge − slope·x`. */
export function concreteResultant(section: Section, edge: number, slope: number): Resultant {
  const { length, thickness } = section;
  let force = 0;
  let moment = 0;
  let start = 0;
  for (let piece = segmentAt(section.concrete, edge); start < length; piece = piece.below) {
    const end = slope > 0 ? Math.min(length, (edge - piece.from) / slope) : length;
    const width = end - start;
    const middle = (start + end) / 2;
    const part = (piece.intercept + piece.slope * (edge - slope * middle)) * width;
    force += part;
    moment += part * (length / 2 - middle) + (piece.slope * slope * width * width * width) / 12;
    start = end;
  }
  return { force: force * thickness, moment: moment * thickness };
}

export function steelResultant(section: Section, edge: number, slope: number): Resultant {
  const middle = section.length / 2;
  let force = 0;
  let moment = 0;
  let piece = section.steel;
  for (const { x, area } of section.bars) {
    const strain = edge - slope * x;
    piece = segmentAt(piece, strain);
    const part = (piece.intercept + piece.slope * strain) * area;
    force += part;
    moment += part * (middle - x);
  }
  return { force, moment };
}

export function forceOf(section: Section, edge: number, slope: number): number {
  return concreteResultant(section, edge, slope).force + steelResultant(section, edge, slope).force;
}

export function momentOf(section: Section, edge: number, slope: number): number {
  return (
    concreteResultant(section, edge, slope).moment + steelResultant(section, edge, slope).moment
  );
}
