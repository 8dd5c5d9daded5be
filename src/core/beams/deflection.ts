import type { Analysis } from './analysis.ts';
import { item } from './beam.ts';
import { leftForce, zeroMoments, type FreeSpan, type Peak } from './span.ts';

/** A span's elastic line: the deflection, downwards, and the slope at its left end. */
export interface ElasticLine {
  readonly span: FreeSpan;
  readonly ei: number;
  readonly start: number;
  readonly slope: number;
}

export const MM_PER_M = 1000;

const FACTORIALS = [1, 1, 2, 6, 24];
const term = (x: number, power: number): number => x ** power / item(FACTORIALS, power);

/** The moment diagram integrated once or twice from the span's left end. */
function integral(span: FreeSpan, x: number, times: 1 | 2): number {
  let total =
    span.left * term(x, times) +
    leftForce(span) * term(x, times + 1) -
    span.loads.w * term(x, times + 2);
  for (const { at, force } of span.loads.forces) {
    if (at < x) total -= force * term(x - at, times + 1);
  }
  return total;
}

export function deflectionAt({ span, ei, start, slope }: ElasticLine, x: number): number {
  return start + slope * x - integral(span, x, 2) / ei;
}

export function slopeAt({ span, ei, slope }: ElasticLine, x: number): number {
  return slope - integral(span, x, 1) / ei;
}

/**
 * From the elastic moments: redistribution belongs to failure, and has no elastic line.
 * `rigidity` multiplies every `ei`; in kN·m² over `MM_PER_M` it gives millimetres.
 */
export function elasticLines({ beam, elastic }: Analysis, rigidity = 1): ElasticLine[] {
  const lines = elastic.map((span, index): ElasticLine => {
    const [ei, { length }] = [rigidity * item(beam.ei, index), span.loads];
    return { span, ei, start: 0, slope: integral(span, length, 2) / (ei * length) };
  });
  // A cantilever leaves its support at the slope of the span behind it, or level from a wall.
  const last = lines.length - 1;
  if (beam.right === 'free') {
    const behind = lines[last - 1];
    const slope = behind ? slopeAt(behind, behind.span.loads.length) : 0;
    lines[last] = { ...item(lines, last), slope };
  }
  if (beam.left === 'free') {
    const { span, ei } = item(lines, 0);
    const { length } = span.loads;
    const slope = (lines[1]?.slope ?? 0) + integral(span, length, 1) / ei;
    lines[0] = { span, ei, slope, start: integral(span, length, 2) / ei - slope * length };
  }
  return lines;
}

/** Bisects to the last digit. The slope must be monotonic from `from` to `to`. */
function levelPoint(line: ElasticLine, from: number, to: number): number[] {
  const sign = Math.sign(slopeAt(line, from));
  if (sign === Math.sign(slopeAt(line, to))) return [];
  let [low, high] = [from, to];
  for (let halving = 0; halving < 52; halving++) {
    const middle = (low + high) / 2;
    if (Math.sign(slopeAt(line, middle)) === sign) low = middle;
    else high = middle;
  }
  return [low];
}

/** The deflection of the greatest size, with its sign. */
export function peakDeflection(line: ElasticLine): Peak {
  const cuts = [0, ...zeroMoments(line.span), line.span.loads.length];
  const level = cuts.slice(1).flatMap((to, index) => levelPoint(line, item(cuts, index), to));
  return [...cuts, ...level]
    .map((at) => ({ value: deflectionAt(line, at), at }))
    .reduce((most, peak) => (Math.abs(peak.value) > Math.abs(most.value) ? peak : most));
}
