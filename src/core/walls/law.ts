/** One straight piece of a stress–strain law, from the strain `from` up to the next piece. */
export interface Segment {
  readonly from: number;
  readonly intercept: number;
  readonly slope: number;
  /** The piece of lower strain. The lowest starts at minus infinity, so no search gets past it. */
  readonly below: Segment;
}

/** A piecewise linear law, held by its highest piece. Compression is positive; stress is in MPa. */
export type Law = Segment;

export type Corner = readonly [strain: number, stress: number];

/** Joins corners of rising strain, level beyond both ends. Two at one strain make a jump. */
export function lawThrough(corners: readonly Corner[]): Law {
  const lowest = { from: -Infinity, intercept: corners[0]?.[1] ?? 0, slope: 0 } as Segment;
  let law: Segment = Object.assign(lowest, { below: lowest });
  corners.forEach(([from, stress], index) => {
    const [to, next] = corners[index + 1] ?? [Infinity, stress];
    if (to === from) return;
    const slope = (next - stress) / (to - from);
    law = { from, intercept: stress - slope * from, slope, below: law };
  });
  return law;
}

/** The piece that holds a strain, searching down from `start`. */
export function segmentAt(start: Segment, strain: number): Segment {
  let segment = start;
  while (strain < segment.from) segment = segment.below;
  return segment;
}

export function stressAt(law: Law, strain: number): number {
  const { intercept, slope } = segmentAt(law, strain);
  return intercept + slope * strain;
}

/** The greatest tangent modulus from the piece `top` down to the strain `low`. */
export function steepest(top: Segment, low: number): number {
  let segment = top;
  let slope = top.slope;
  while (low < segment.from) {
    segment = segment.below;
    if (segment.slope > slope) slope = segment.slope;
  }
  return slope;
}

/** The greatest of `sign` × stress between two strains. */
export function extremeStress(law: Law, low: number, high: number, sign: 1 | -1): number {
  let segment = segmentAt(law, high);
  let most = sign * (segment.intercept + segment.slope * high);
  for (; low < segment.from; segment = segment.below) {
    most = Math.max(most, sign * (segment.intercept + segment.slope * segment.from));
  }
  return Math.max(most, sign * (segment.intercept + segment.slope * low));
}

/** The strains at which a law bends between two strains, highest first. */
export function bendsBetween(law: Law, low: number, high: number): number[] {
  const bends: number[] = [];
  for (let segment = segmentAt(law, high); low < segment.from; segment = segment.below) {
    bends.push(segment.from);
  }
  return bends;
}
