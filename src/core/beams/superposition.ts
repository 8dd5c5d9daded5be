import { item, type Beam, type Pattern } from './beam.ts';
import { spanLoads, type FreeSpan, type SpanLoads } from './span.ts';
import { equationsOf, redistributed, supportMoments } from './three-moment.ts';

/* A `mask` is a pattern of live load, with bit i for span i. */

export function patternOf(mask: number): Pattern {
  const spans: number[] = [];
  for (let span = 0; mask >> span; span++) if ((mask >> span) & 1) spans.push(span);
  return spans;
}

/** The beam solved once for the dead load and once for each span's live load. */
export class Superposition {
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

  /** What one span's live load adds to a node's elastic moment. */
  effect(span: number, node: number): number {
    return item(item(this.#live, span), node);
  }

  elasticMoment(node: number, mask: number): number {
    let moment = item(this.#dead, node);
    for (let rest = mask; rest; rest &= rest - 1) {
      moment += this.effect(31 - Math.clz32(rest & -rest), node);
    }
    return moment;
  }

  moment(node: number, mask: number): number {
    return redistributed(this.#equations, node, this.elasticMoment(node, mask));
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
      if (sign * this.effect(span, node) > 0) mask |= 1 << span;
    }
    return mask;
  }
}
