import { analyse } from '#core/beams/analysis.ts';
import { checkBeam } from '#core/beams/check-beam.ts';
import { envelopeOf } from '#core/beams/envelope.ts';
import { momentAt, shearAt } from '#core/beams/span.ts';
import fc from 'fast-check';
import { test } from 'vitest';
import { between } from '../../support/arbitrary.ts';
import { anyBeam, everyPattern, expectClose } from './support.ts';

const QUANTITIES = [momentAt, (span, x) => shearAt(span, x, 'right')];

function expectBoundsOfEveryPattern(given) {
  const beam = checkBeam(given);
  const { cases } = envelopeOf(beam);
  const all = everyPattern(beam).map((pattern) => analyse(beam, pattern).spans);
  const bounds = (spans, length) =>
    QUANTITIES.flatMap((quantity) =>
      Array.from({ length: 21 }, (_, step) => {
        const values = spans.map((span) => quantity(span, (length * step) / 20));
        return [Math.min(...values), Math.max(...values)];
      }),
    ).flat();
  for (const [span, length] of beam.spans.entries()) {
    const tried = all.map((spans) => spans[span]);
    expectClose(bounds(cases[span], length), bounds(tried, length));
  }
}

test('the drawn envelope is the one that trying every pattern gives, all along each span', () => {
  const percent = fc.oneof(fc.constant(0), between(0, 30), between(30, 100));
  // Shrinking a whole beam against every pattern takes many minutes.
  fc.assert(fc.property(anyBeam(7, percent), expectBoundsOfEveryPattern), {
    numRuns: 300,
    endOnFailure: true,
  });
});

test('also on a long beam with little dead load, where every support moment changes sign', () => {
  const spans = [7, 3, 6, 2, 8, 3, 5, 2.5, 7, 4, 6, 3];
  const each = (load) => spans.map(() => load);
  expectBoundsOfEveryPattern({ spans, dead: each(0.2), live: each(30), redistribution: 30 });
});
