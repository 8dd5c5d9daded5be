// The envelope by superposition, beside trying every pattern, and its growth with the number of spans.
import { analyse } from '#core/beams/analysis.ts';
import { analyseBeam, beamEnvelope } from '#core/beams/api.ts';
import type { BeamInput } from '#core/beams/beam.ts';
import { checkBeam } from '#core/beams/check-beam.ts';
import { continuousBeam } from '#core/beams/continuous-beam.ts';
import { solve } from '#core/calc/index.ts';
import { Bench } from 'tinybench';

const TARGET_MS = 0.3;
const COUNTS = [5, 10, 20, 30];

/** Unequal spans and loads, with a point load on every other span. */
function beamOf(count: number): BeamInput {
  const spans = Array.from({ length: count }, (_, span) => 4 + ((span * 7) % 5) * 0.8);
  return {
    spans,
    dead: spans.map((length) => 14 + 2 * length),
    live: spans.map((length) => 30 - length),
    points: spans.flatMap((length, span) =>
      span % 2 ? { span, at: 0.4 * length, dead: 50, live: 30 } : [],
    ),
  };
}

/** The same solver, run once for each pattern. */
function bruteForce(given: BeamInput): { supportMin: number[]; spanMax: number[] } {
  const beam = checkBeam(given);
  const spans = [...beam.spans.keys()];
  let supportMin: number[] = [];
  let spanMax: number[] = [];
  for (let mask = 0; mask < 2 ** spans.length; mask++) {
    const pattern = spans.filter((span) => (mask >> span) & 1);
    const { supportMoments, peaks } = analyse(beam, pattern);
    supportMin = supportMoments.map((value, node) => Math.min(value, supportMin[node] ?? value));
    spanMax = peaks.map(({ value }, span) => Math.max(value, spanMax[span] ?? value));
  }
  return { supportMin, spanMax };
}

const five = beamOf(5);
const [fast, slow] = [beamEnvelope(five), bruteForce(five)];
for (const name of ['supportMin', 'spanMax'] as const) {
  if (fast[name].some((value, index) => !(Math.abs(value - (slow[name][index] ?? NaN)) < 1e-9))) {
    throw new Error(`The two methods disagree on ${name}`);
  }
}

const bench = new Bench({ time: 400, throws: true });
for (const count of COUNTS) {
  const beam = beamOf(count);
  bench.add(`envelope, ${count} spans`, () => beamEnvelope(beam));
}
bench
  .add('brute force, 5 spans, 32 patterns', () => bruteForce(five))
  .add('one analysis with deflections, 5 spans', () => analyseBeam(five))
  .add('workbench with its written solution, 3 spans', () => solve(continuousBeam).steps);
bench.runSync();

const medians = bench.tasks.map(({ result }) => ('latency' in result ? result.latency.p50 : NaN));
console.table(
  bench.tasks.map(({ name }, task) => ({
    name,
    'median ms': Number(medians[task]?.toPrecision(3)),
  })),
);
const [least = NaN, , , most = NaN, brute = NaN] = medians;
const power = Math.log(most / least) / Math.log(30 / 5);
console.log(`Five spans: ${least.toPrecision(2)} ms against a target of ${TARGET_MS} ms.`);
console.log(`Brute force takes ${(brute / least).toFixed(1)} times as long.`);
console.log(`From 5 to 30 spans the time grows as n^${power.toFixed(2)}; the limit is n^2.`);
