import type { NodeShear } from './analysis.ts';
import { isSupport, item, type Beam, type Pattern } from './beam.ts';
import { leftForce, peakMoment, rightForce, shearAt, spanLoads } from './span.ts';
import type { FreeSpan, Peak, SpanLoads } from './span.ts';
import { equationsOf, redistributed, supportMoments } from './three-moment.ts';

/*
 * Every load to the left of a span bends it in the same shape, differing only in size and sign, and so
 * does every load to its right. The worst case therefore takes all the left spans of one sign, all the
 * right spans of one sign, and the span itself on or off: eight patterns, however long the beam is.
 * In this file a pattern is a bit mask, with bit i for span i.
 */

export interface Extreme {
  readonly value: number;
  readonly pattern: Pattern;
}

/** The extremes over every pattern of live load, each pattern redistributed on its own. */
export interface Envelope {
  readonly supportMin: readonly Extreme[];
  /** The span's ends included, so it may be negative. */
  readonly spanMax: readonly (Extreme & Peak)[];
  readonly reactionMax: readonly Extreme[];
  readonly reactionMin: readonly Extreme[];
  /** The shear of the greatest size on each side of each node, with its sign. */
  readonly shears: readonly NodeShear[];
  /** For each span, the eight cases whose diagrams bound all others. */
  readonly cases: readonly (readonly FreeSpan[])[];
}

const before = (span: number): number => (span > 0 ? (1 << span) - 1 : 0);
const after = (span: number): number => -2 << span;

function patternOf(mask: number): Pattern {
  const spans: number[] = [];
  for (let span = 0; mask >> span; span++) if ((mask >> span) & 1) spans.push(span);
  return spans;
}

/** The beam solved once for the dead load and once for each span's live load. */
class Superposition {
  /** By node: the spans whose live load makes it hog, and those that make it sag. */
  readonly hogging: number[];
  readonly sagging: number[];
  readonly beam: Beam;
  readonly #equations;
  readonly #off: SpanLoads[];
  readonly #on: SpanLoads[];
  readonly #dead: number[];
  readonly #live: number[][];

  constructor(beam: Beam) {
    this.beam = beam;
    this.#equations = equationsOf(beam);
    this.#off = beam.spans.map((_, span) => spanLoads(beam, span, true, false));
    this.#on = beam.spans.map((_, span) => spanLoads(beam, span, true, true));
    this.#dead = supportMoments(this.#equations, this.#off);
    const alone = beam.spans.map((): SpanLoads | undefined => undefined);
    this.#live = beam.spans.map((_, span) => {
      alone[span] = spanLoads(beam, span, false, true);
      const moments = supportMoments(this.#equations, alone);
      alone[span] = undefined;
      return moments;
    });
    this.hogging = this.#dead.map((_, node) => this.#spansWith(node, -1));
    this.sagging = this.#dead.map((_, node) => this.#spansWith(node, 1));
  }

  moment(node: number, mask: number): number {
    let moment = item(this.#dead, node);
    for (let rest = mask; rest; rest &= rest - 1) {
      moment += item(item(this.#live, 31 - Math.clz32(rest & -rest)), node);
    }
    return redistributed(this.#equations, node, moment);
  }

  span(span: number, mask: number): FreeSpan {
    return {
      loads: item((mask >> span) & 1 ? this.#on : this.#off, span),
      left: this.moment(span, mask),
      right: this.moment(span + 1, mask),
    };
  }

  #spansWith(node: number, sign: number): number {
    let mask = 0;
    for (let span = 0; span < this.#live.length; span++) {
      if (sign * item(item(this.#live, span), node) > 0) mask |= 1 << span;
    }
    return mask;
  }
}

function masksFor({ hogging, sagging }: Superposition, span: number): number[] {
  const masks: number[] = [];
  for (let choice = 0; choice < 8; choice++) {
    const left = item(choice & 1 ? hogging : sagging, span) & before(span);
    const right = item(choice & 2 ? hogging : sagging, span + 1) & after(span);
    masks.push(left | right | (choice & 4 ? 1 << span : 0));
  }
  return masks;
}

function worstPeak(cases: readonly FreeSpan[], masks: readonly number[]): Extreme & Peak {
  let best = peakMoment(item(cases, 0));
  let mask = item(masks, 0);
  for (let index = 1; index < cases.length; index++) {
    const peak = peakMoment(item(cases, index));
    if (peak.value <= best.value) continue;
    best = peak;
    mask = item(masks, index);
  }
  return { value: best.value, at: best.at, pattern: patternOf(mask) };
}

/** A distant load adds to a reaction when it makes the neighbouring support sag. */
function worstReaction(beams: Superposition, node: number, sign: number): Extreme {
  if (!isSupport(beams.beam, node)) return { value: 0, pattern: [] };
  const [hasLeft, hasRight] = [node > 0, node < beams.beam.spans.length];
  const helping = sign > 0 ? beams.sagging : beams.hogging;
  const distant =
    (hasLeft ? item(helping, node - 1) & before(node - 1) : 0) |
    (hasRight ? item(helping, node + 1) & after(node) : 0);
  let value = -sign * Infinity;
  let best = 0;
  for (let choice = 0; choice < 4; choice++) {
    if ((choice & 1 && !hasLeft) || (choice & 2 && !hasRight)) continue;
    const mask = distant | (choice & 1 ? 1 << (node - 1) : 0) | (choice & 2 ? 1 << node : 0);
    const reaction =
      (hasLeft ? rightForce(beams.span(node - 1, mask)) : 0) +
      (hasRight ? leftForce(beams.span(node, mask)) : 0);
    if (sign * reaction <= sign * value) continue;
    value = reaction;
    best = mask;
  }
  return { value, pattern: patternOf(best) };
}

function worstShear(cases: readonly FreeSpan[] | undefined, side: 'left' | 'right'): number {
  let worst = 0;
  for (const span of cases ?? []) {
    const shear = shearAt(span, side === 'left' ? span.loads.length : 0, side);
    if (Math.abs(shear) > Math.abs(worst)) worst = shear;
  }
  return worst;
}

export function envelopeOf(beam: Beam): Envelope {
  const beams = new Superposition(beam);
  const masks = beam.spans.map((_, span) => masksFor(beams, span));
  const cases = masks.map((eight, span) => eight.map((mask) => beams.span(span, mask)));
  const nodes = beams.hogging;
  return {
    supportMin: nodes.map((mask, node) => ({
      value: beams.moment(node, mask),
      pattern: patternOf(mask),
    })),
    spanMax: cases.map((eight, span) => worstPeak(eight, item(masks, span))),
    reactionMax: nodes.map((_, node) => worstReaction(beams, node, 1)),
    reactionMin: nodes.map((_, node) => worstReaction(beams, node, -1)),
    shears: nodes.map((_, node) => ({
      left: worstShear(node > 0 ? cases[node - 1] : undefined, 'left'),
      right: worstShear(cases[node], 'right'),
    })),
    cases,
  };
}
