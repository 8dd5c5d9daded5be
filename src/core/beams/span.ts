import { item, type Beam } from './beam.ts';

export interface Force {
  readonly at: number;
  readonly force: number;
}

/** One span's loads, and what they do to it when it is simply supported. */
export interface SpanLoads {
  readonly length: number;
  readonly w: number;
  /** From left to right. */
  readonly forces: readonly Force[];
  readonly leftReaction: number;
  readonly rightReaction: number;
  /** The end rotations times EI. */
  readonly leftRotation: number;
  readonly rightRotation: number;
}

/** A span cut out of the beam, with its two end moments. Statics gives everything else. */
export interface FreeSpan {
  readonly loads: SpanLoads;
  readonly left: number;
  readonly right: number;
}

export interface Peak {
  readonly value: number;
  /** In m from the span's left end. */
  readonly at: number;
}

export function spanLoads(beam: Beam, span: number, dead: boolean, live: boolean): SpanLoads {
  const length = item(beam.spans, span);
  const w = (dead ? item(beam.dead, span) : 0) + (live ? item(beam.live, span) : 0);
  const forces: Force[] = [];
  let leftReaction = (w * length) / 2;
  let rightReaction = leftReaction;
  let leftRotation = (w * length * length * length) / 24;
  let rightRotation = leftRotation;
  for (const point of beam.points) {
    if (point.span !== span) continue;
    const force = (dead ? point.dead : 0) + (live ? point.live : 0);
    if (force === 0) continue;
    const a = point.at;
    const b = length - a;
    forces.push({ at: a, force });
    leftReaction += (force * b) / length;
    rightReaction += (force * a) / length;
    leftRotation += (force * a * b * (length + b)) / (6 * length);
    rightRotation += (force * a * b * (length + a)) / (6 * length);
  }
  if (forces.length > 1) forces.sort((one, other) => one.at - other.at);
  return { length, w, forces, leftReaction, rightReaction, leftRotation, rightRotation };
}

/** The upward force on the span's left end, which also carries any load standing right on it. */
export function leftForce({ loads, left, right }: FreeSpan): number {
  return loads.leftReaction + (right - left) / loads.length;
}

export function rightForce({ loads, left, right }: FreeSpan): number {
  return loads.rightReaction - (right - left) / loads.length;
}

export function momentAt(span: FreeSpan, x: number): number {
  const { length, w, forces } = span.loads;
  if (x >= length) return span.right;
  let moment = span.left + leftForce(span) * x - (w * x * x) / 2;
  for (const { at, force } of forces) if (at < x) moment -= force * (x - at);
  return moment;
}

/** The shear just to one side of `x`: positive where the moment rises to the right. */
export function shearAt(span: FreeSpan, x: number, side: 'left' | 'right'): number {
  let shear = leftForce(span) - span.loads.w * x;
  for (const { at, force } of span.loads.forces) {
    if (at < x || (at === x && side === 'right')) shear -= force;
  }
  return shear;
}

/** The greatest moment, ends included: at an end, under a point load, or where the shear is zero. */
export function peakMoment(span: FreeSpan): Peak {
  const { length, w, forces } = span.loads;
  let value = span.left;
  let at = 0;
  let from = 0;
  let moment = span.left;
  let shear = leftForce(span);
  for (let index = 0; from < length; index++) {
    const next = index < forces.length ? item(forces, index) : undefined;
    const to = next ? next.at : length;
    const run = to - from;
    if (shear > 0 && shear < w * run * (1 - 1e-12)) {
      const top = moment + (shear * shear) / (2 * w);
      if (top > value) {
        value = top;
        at = from + shear / w;
      }
    }
    moment = to === length ? span.right : moment + shear * run - (w * run * run) / 2;
    if (moment > value) {
      value = moment;
      at = to;
    }
    shear -= w * run + (next ? next.force : 0);
    from = to;
  }
  return { value, at };
}

/** The span's ends and its point loads, in order: the moment is one parabola between neighbours. */
export function breakpoints({ length, forces }: SpanLoads): number[] {
  return [...new Set([0, ...forces.map(({ at }) => at), length])];
}

/** The points of contraflexure inside the span, in order. */
export function zeroMoments(span: FreeSpan): number[] {
  const { length, w } = span.loads;
  const cuts = breakpoints(span.loads);
  const slack = 1e-7 * length;
  return cuts.slice(1).flatMap((to, index) => {
    const from = item(cuts, index);
    const moment = momentAt(span, from);
    const shear = shearAt(span, from, 'right');
    // This form of the quadratic's roots keeps its digits as w goes to zero.
    const q = shear + (shear < 0 ? -1 : 1) * Math.sqrt(shear * shear + 2 * w * moment);
    return [from + q / w, from - (2 * moment) / q]
      .filter((x) => x > from + slack && x <= Math.min(to + slack, length - slack))
      .sort((one, other) => one - other);
  });
}

/** The least moment. It is at an end unless a load acts upwards. */
export function lowestMoment(span: FreeSpan): number {
  const { loads } = span;
  const forces = loads.forces.map(({ at, force }) => ({ at, force: -force }));
  const turned = { ...loads, forces, w: -loads.w, leftReaction: -loads.leftReaction };
  return 0 - peakMoment({ loads: turned, left: -span.left, right: -span.right }).value;
}

/** The size of the greatest shear inside the span. */
export function greatestShear(span: FreeSpan): number {
  const cuts = breakpoints(span.loads);
  return Math.max(
    ...cuts.slice(1).map((x) => Math.abs(shearAt(span, x, 'left'))),
    ...cuts.slice(0, -1).map((x) => Math.abs(shearAt(span, x, 'right'))),
  );
}
