import { item, type Beam } from './beam.ts';
import type { SpanLoads } from './span.ts';

/**
 * Clapeyron's equations, one for each node from `first` to `last`, already eliminated downwards:
 * `f[i] M[i−1] + 2 (f[i] + f[i+1]) M[i] + f[i+1] M[i+1] = −6 (rotations either side of i)`.
 * A fixed end is a support with a span of no length beyond it.
 */
export interface Equations {
  readonly beam: Beam;
  readonly first: number;
  readonly last: number;
  /** `f`: L / EI of the span to the left of each node, and zero beyond both ends. */
  readonly flexibility: readonly number[];
  /** By node: the coefficient of its own moment once the node before it is eliminated. */
  readonly pivots: readonly number[];
}

/** How many nodes at an end have a moment that statics gives. */
const KNOWN = { fixed: 0, pinned: 1, free: 2 };

export function equationsOf(beam: Beam): Equations {
  const count = beam.spans.length;
  const first = KNOWN[beam.left];
  const last = count - KNOWN[beam.right];
  const flexibility = [0];
  for (let span = 0; span < count; span++) {
    flexibility.push(item(beam.spans, span) / item(beam.ei, span));
  }
  flexibility.push(0);
  const pivots: number[] = [];
  for (let node = 0; node <= last; node++) {
    const before = item(flexibility, node);
    const diagonal = 2 * (before + item(flexibility, node + 1));
    pivots.push(node > first ? diagonal - (before * before) / item(pivots, node - 1) : diagonal);
  }
  return { beam, first, last, flexibility, pivots };
}

/** The elastic moment at every node. A span whose loads are `undefined` carries none. */
export function supportMoments(
  { beam, first, last, flexibility, pivots }: Equations,
  loads: readonly (SpanLoads | undefined)[],
): number[] {
  const count = beam.spans.length;
  const moments: number[] = [];
  for (let node = 0; node <= count; node++) moments.push(0);
  const [leftmost, rightmost] = [loads[0], loads[count - 1]];
  if (beam.left === 'free' && leftmost) moments[1] = 0 - leftmost.leftReaction * leftmost.length;
  if (beam.right === 'free' && rightmost) {
    moments[count - 1] = 0 - rightmost.rightReaction * rightmost.length;
  }

  for (let node = first; node <= last; node++) {
    const before = node > 0 ? loads[node - 1] : undefined;
    const after = node < count ? loads[node] : undefined;
    let side = node > 0 ? 0 - item(flexibility, node) * item(moments, node - 1) : 0;
    if (before) side -= (6 * before.rightRotation) / item(beam.ei, node - 1);
    if (after) side -= (6 * after.leftRotation) / item(beam.ei, node);
    moments[node] = side / item(pivots, node);
  }
  for (let node = Math.min(last, count - 1); node >= first; node--) {
    const carried = (item(flexibility, node + 1) * item(moments, node + 1)) / item(pivots, node);
    moments[node] = item(moments, node) - carried;
  }
  return moments;
}

/** A node's moment after redistribution. A cantilever's is fixed by statics, and sagging is left alone. */
export function redistributed(equations: Equations, node: number, moment: number): number {
  if (moment >= 0 || node < equations.first || node > equations.last) return moment;
  return moment - (moment * equations.beam.redistribution) / 100;
}
