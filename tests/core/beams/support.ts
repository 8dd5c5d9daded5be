import fc from 'fast-check';
import { expect } from 'vitest';
import { between } from '../../support/arbitrary.ts';

const end = fc.constantFrom('pinned', 'pinned', 'fixed', 'free');
const isStable = ({ spans, left, right }) =>
  [left, right].includes('fixed') ||
  spans.length - [left, right].filter((kind) => kind === 'free').length >= 1;

/** Stable beams of up to `most` spans, with some loads upwards and some right on a node. */
export const anyBeam = (most = 6, redistribution = fc.constant(0)) =>
  fc
    .array(between(1, 10), { minLength: 1, maxLength: most, size: 'max' })
    .chain((spans) => {
      const each = (value) => fc.tuple(...spans.map(() => value));
      const point = fc.record({
        span: fc.nat(spans.length - 1),
        share: fc.oneof(between(0, 1), fc.constantFrom(0, 1)),
        dead: between(-20, 100),
        live: between(-20, 100),
      });
      return fc.record({
        spans: fc.constant(spans),
        ei: each(between(0.3, 4)),
        left: end,
        right: end,
        dead: each(between(-5, 40)),
        live: each(between(-5, 40)),
        points: fc.array(
          point.map(({ share, ...load }) => ({ ...load, at: share * spans[load.span] })),
          { maxLength: 5 },
        ),
        redistribution,
      });
    })
    .filter(isStable);

export const everyPattern = ({ spans }) =>
  Array.from({ length: 2 ** spans.length }, (_, mask) =>
    [...spans.keys()].filter((span) => (mask >> span) & 1),
  );

/** The beam with live load left only on the spans of `pattern`. */
export const loadedOn = (beam, pattern) => ({
  ...beam,
  live: beam.live.map((load, span) => (pattern.includes(span) ? load : 0)),
  points: beam.points.map((load) => (pattern.includes(load.span) ? load : { ...load, live: 0 })),
});

/** Agreement to `share` of the largest expected value. */
export function expectClose(actual, expected, share = 1e-9) {
  const allowed = share * Math.max(1, ...expected.map(Math.abs));
  expect(actual).toHaveLength(expected.length);
  const off = actual.filter((value, index) => !(Math.abs(value - expected[index]) <= allowed));
  expect(off, `${actual} against ${expected}`).toEqual([]);
}
