import { item } from './beam.ts';
import type { FreeSpan } from './span.ts';
import type { Superposition } from './superposition.ts';

/*
 * Redistribution reduces a support's moment only while it hogs. Where that moment changes sign between
 * patterns, the moment inside a span is no longer linear in the loads, and its least value may come
 * from a pattern that brings the support near zero rather than to an extreme.
 */

/** The patterns that have the spans of `loaded` on, any of `open` on or off, and the rest off. */
interface Family {
  readonly loaded: number;
  readonly open: number;
}

/** Enough to try every pattern of nine spans. A longer beam leaves out only its faintest loads. */
const MOST_SPLITS = 512;

function reverses(beams: Superposition, node: number, { loaded, open }: Family): boolean {
  const extreme = (masks: readonly number[]): number =>
    beams.elasticMoment(node, loaded | (open & item(masks, node)));
  return extreme(beams.hogging) < 0 && extreme(beams.sagging) > 0;
}

/** Splits the patterns, by the weightiest span first, into families in which neither end reverses. */
function linearFamilies(beams: Superposition, span: number): Family[] {
  const weight = (other: number): number =>
    Math.abs(beams.effect(other, span)) + Math.abs(beams.effect(other, span + 1));
  const order = [...beams.beam.spans.keys()].sort((one, other) => weight(other) - weight(one));
  const linear: Family[] = [];
  const waiting: Family[] = [{ loaded: 0, open: 2 ** order.length - 1 }];
  let splits = 0;
  for (const family of waiting) {
    const isMixed = reverses(beams, span, family) || reverses(beams, span + 1, family);
    if (!isMixed || splits++ >= MOST_SPLITS) {
      linear.push(family);
      continue;
    }
    const bit = 1 << (order.find((other) => (family.open >> other) & 1) ?? 0);
    const open = family.open & ~bit;
    waiting.push({ loaded: family.loaded, open }, { loaded: family.loaded | bit, open });
  }
  return linear;
}

/** Of cases with the same loads, those that hog most somewhere: the lower hull of their end moments. */
function lowest(cases: readonly FreeSpan[]): FreeSpan[] {
  const hides = (a: FreeSpan, c: FreeSpan, b: FreeSpan): boolean =>
    (b.left - a.left) * (c.right - a.right) <= (b.right - a.right) * (c.left - a.left);
  const hull: FreeSpan[] = [];
  for (const next of [...cases].sort((a, b) => a.left - b.left || a.right - b.right)) {
    if (next.right >= (hull.at(-1)?.right ?? Infinity)) continue;
    while (hull.length > 1 && hides(item(hull, hull.length - 2), next, item(hull, hull.length - 1)))
      hull.pop();
    hull.push(next);
  }
  return hull;
}

/** What a redistributed span needs to bound its hogging, beyond its eight `corners`. */
export function reversalCases(
  beams: Superposition,
  span: number,
  corners: readonly number[],
): FreeSpan[] {
  const families = linearFamilies(beams, span);
  if (families.length === 1) return [];
  const masks = new Set(
    families.flatMap(({ loaded, open }) => corners.map((corner) => loaded | (open & corner))),
  );
  return [0, 1].flatMap((own) =>
    lowest(
      [...masks]
        .filter((mask) => ((mask >> span) & 1) === own)
        .map((mask) => beams.span(span, mask)),
    ),
  );
}
