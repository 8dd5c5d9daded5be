// A 100-point moment–curvature curve, key points included, beside a plain fibre sum of the same points.
import { Bench } from 'tinybench';
import { momentCurvature } from '../src/core/walls/api.ts';
import type { Wall } from '../src/core/walls/section.ts';
import { fibreModel } from './fibres.ts';

const FIBRES = 300;

/** The wall of the paper's Table 2, with the same steel shared among more or fewer rows. */
function wallWith(rows: number): Wall {
  const bars = Array.from({ length: rows }, (_, row) => ({
    x: 50 + (2900 * row) / (rows - 1),
    area: 2941 / rows,
  }));
  return { length: 3000, thickness: 300, fc: 25, fy: 360, axial: 1000, bars };
}

const wall = wallWith(13);
const { points } = momentCurvature(wall);
const model = fibreModel(wall, FIBRES);
const byFibres = (): number[] =>
  points.map(({ curvature }) => model.momentAt(curvature, 0, 0.0213));

const bench = new Bench({ time: 500, warmupTime: 300, iterations: 10, warmupIterations: 3 });
const counts = [13, 50, 125, 250, 500];
for (const rows of counts) {
  const sized = wallWith(rows);
  bench.add(`exact, ${rows} bars`, () => void momentCurvature(sized));
}
bench.add(`${FIBRES} fibres, 13 bars`, () => void byFibres());
bench.runSync();

const medians = bench.tasks.map(({ result }) => ('latency' in result ? result.latency.p50 : NaN));
const [first = NaN] = medians;
console.table(
  bench.tasks.map(({ name }, index) => {
    const [ms = NaN, added = 0] = [medians[index], (counts[index] ?? 13) - 13];
    return {
      curve: name,
      'median ms': Number(ms.toFixed(2)),
      'times the first': Number((ms / first).toFixed(1)),
      'µs per added bar': added ? Number((((ms - first) * 1e3) / added).toFixed(1)) : '',
    };
  }),
);
const peak = Math.max(...points.map(({ moment }) => moment));
const gaps = byFibres().map((moment, index) => Math.abs(moment - (points[index]?.moment ?? NaN)));
console.log(
  `The two differ by at most ${((100 * Math.max(...gaps)) / peak).toFixed(3)}% of the peak.`,
);
