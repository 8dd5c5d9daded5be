export const ENDS = ['pinned', 'fixed', 'free'] as const;
/** A `free` end makes its span a cantilever. */
export type End = (typeof ENDS)[number];

/** The envelope keeps a pattern in the bits of one small integer, so this cannot grow. */
export const MAX_SPANS = 30;

/** Factored, in kN, downwards. Its live part goes on and off with its span. */
export interface PointLoad {
  /** Zero-based. */
  readonly span: number;
  /** In m from the span's left end. Either end is allowed. */
  readonly at: number;
  readonly dead: number;
  readonly live: number;
}

/** A checked beam, from `checkBeam`. Sagging is positive; node `i` is the left end of span `i`. */
export interface Beam {
  /** In m. */
  readonly spans: readonly number[];
  /** Only their ratios affect forces. In kN·m² they give deflections in m. */
  readonly ei: readonly number[];
  readonly left: End;
  readonly right: End;
  /** Factored, in kN/m, downwards, for each span. */
  readonly dead: readonly number[];
  readonly live: readonly number[];
  readonly points: readonly PointLoad[];
  /** The percentage taken off each hogging support moment that statics alone does not fix. */
  readonly redistribution: number;
}

/** Left out: equal stiffness, pinned ends, no load and no redistribution. */
export interface BeamInput extends Partial<Omit<Beam, 'spans' | 'points'>> {
  readonly spans: readonly number[];
  readonly points?: readonly (Pick<PointLoad, 'span' | 'at'> & Partial<PointLoad>)[];
}

/** The zero-based spans that carry live load, in order. */
export type Pattern = readonly number[];

/** An item that the beam's own shape guarantees. */
export function item<Item>(items: readonly Item[], index: number): Item {
  return items[index] as Item;
}

export function isSupport({ spans, left, right }: Beam, node: number): boolean {
  return !(node === 0 && left === 'free') && !(node === spans.length && right === 'free');
}

export function isCantilever(beam: Beam, span: number): boolean {
  return !isSupport(beam, span) || !isSupport(beam, span + 1);
}

/** Each node's distance from the left end. */
export function nodePositions(spans: readonly number[]): number[] {
  let x = 0;
  return [0, ...spans.map((length) => (x += length))];
}

/** A, B, … Z, then A′, B′, … */
export function nodeName(node: number): string {
  return String.fromCharCode(65 + (node % 26)) + (node < 26 ? '' : '′');
}

export function spanName(span: number): string {
  return nodeName(span) + nodeName(span + 1);
}
