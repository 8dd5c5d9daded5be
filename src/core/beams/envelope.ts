import type { NodeShear } from './analysis.ts';
import { isSupport, item, type Beam, type Pattern } from './beam.ts';
import { reversalCases } from './reversals.ts';
import { leftForce, peakMoment, rightForce, shearAt } from './span.ts';
import type { FreeSpan, Peak } from './span.ts';
import { patternOf, Superposition } from './superposition.ts';

/*
 * Every load to the left of a span bends it in the same shape, differing only in size and sign, and so
 * does every load to its right. The worst case therefore takes all the left spans of one sign, all the
 * right spans of one sign, and the span itself on or off: eight patterns, however long the beam is.
 * The one exception, hogging inside a redistributed span, is in `reversals.ts`.
 */

export interface Extreme {
  readonly value: number;
  readonly pattern: Pattern;
}

/** The extremes over every pattern of live load, each pattern redistributed on its own. */
export interface Extremes {
  readonly supportMin: readonly Extreme[];
  /** The span's ends included, so it may be negative. */
  readonly spanMax: readonly (Extreme & Peak)[];
  readonly reactionMax: readonly Extreme[];
  readonly reactionMin: readonly Extreme[];
  /** The shear of the greatest size on each side of each node, with its sign. */
  readonly shears: readonly NodeShear[];
}

export interface Envelope extends Extremes {
  /** For each span, the cases whose diagrams bound all others. */
  readonly cases: readonly (readonly FreeSpan[])[];
}

export const values = (extremes: readonly Pick<Extreme, 'value'>[]): number[] =>
  extremes.map(({ value }) => value);

const before = (span: number): number => (span > 0 ? (1 << span) - 1 : 0);
const after = (span: number): number => -2 << span;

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

function extremesFrom(beams: Superposition): Extremes {
  const masks = beams.beam.spans.map((_, span) => masksFor(beams, span));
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
  };
}

export function extremesOf(beam: Beam): Extremes {
  return extremesFrom(new Superposition(beam));
}

/** The extremes, and what a drawing of the whole envelope needs. */
export function envelopeOf(beam: Beam): Envelope {
  const beams = new Superposition(beam);
  const cases = beam.spans.map((_, span) => {
    const masks = masksFor(beams, span);
    const eight = masks.map((mask) => beams.span(span, mask));
    return beam.redistribution ? [...eight, ...reversalCases(beams, span, masks)] : eight;
  });
  return { ...extremesFrom(beams), cases };
}
