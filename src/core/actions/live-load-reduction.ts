import {
  calculator,
  condition,
  flagInput,
  formula,
  lecture,
  mechanics,
  numberAt,
  numberInput,
  rowFor,
  table,
  variable,
  type Working,
} from '../calc/index.ts';

const source = lecture('6-1-3');
const levels = variable('live-load-reduction.levels', 'n');
const roofLive = variable('live-load-reduction.roofLive', 'p_r', 'kN/m2');
const floorLive = variable('live-load-reduction.floorLive', 'p', 'kN/m2');
const area = variable('live-load-reduction.area', 'A', 'm2');
const factor = variable('reduction-factors.factor', 'k_i');
const factorSum = variable('live-load-reduction.factorSum', 'K');
const total = variable('live-load-reduction.total', 'N_P', 'kN');
const unreduced = variable('live-load-reduction.unreduced', 'N_0', 'kN');
const saving = variable('live-load-reduction.saving', 's', '%');

const below = { i: variable('live-load-reduction.below', 'i') };

/** Entered with `i`, a slab's place below the roof. */
export const reductionTable = table({
  id: 'reduction-factors',
  number: '6-3',
  source,
  columns: { factor },
  rows: [
    { id: 'roof', when: condition('i == 0', below), cells: { factor: 1 } },
    { id: 'first', when: condition('i == 1', below), cells: { factor: 1 } },
    { id: 'second', when: condition('i == 2', below), cells: { factor: 0.9 } },
    { id: 'third', when: condition('i == 3', below), cells: { factor: 0.8 } },
    { id: 'fourth', when: condition('i == 4', below), cells: { factor: 0.7 } },
    { id: 'fifth', when: condition('i == 5', below), cells: { factor: 0.6 } },
    { id: 'lower', when: condition('i >= 6', below), cells: { factor: 0.5 } },
  ],
});

const tallEnough = condition('n > 5', { n: levels });

export const unreducedLoadFormula = formula({
  id: 'unreduced-live-load',
  result: unreduced,
  expression: 'A * (pr + (n - 1) * p)',
  where: { A: area, pr: roofLive, n: levels, p: floorLive },
  source: mechanics,
});

export const factorSumFormula = formula({
  id: 'reduction-factor-sum',
  result: factorSum,
  expression: 'sum(k)',
  where: { k: factor },
  source,
});

export const reducedLoadFormula = formula({
  id: 'reduced-live-load',
  result: total,
  expression: 'A * (pr + K * p)',
  where: { A: area, pr: roofLive, K: factorSum, p: floorLive },
  source,
  validity: [tallEnough],
});

export const savingFormula = formula({
  id: 'live-load-saving',
  result: saving,
  expression: '100 * (1 - N / N0)',
  where: { N: total, N0: unreduced },
  source: mechanics,
});

function mayReduce(residential: boolean, n: number, work: Working): boolean {
  const use = residential ? 'isResidential' : 'notResidential';
  work.branch({ id: 'use', key: `live-load-reduction.${use}`, source });
  return (
    residential &&
    work.check(tallEnough, { n }, { id: 'height', key: 'live-load-reduction.tallEnough', source })
  );
}

export interface Slab {
  /** Its row of Table 6-3, if the load is reduced. */
  readonly row?: string;
  readonly factor: number;
  /** kN: what this slab adds, and the force in the column under it with and without reduction. */
  readonly load: number;
  readonly force: number;
  readonly unreducedForce: number;
}

/** `fullLoads` are each slab's live load on the column, from the roof down. */
function takeDown(fullLoads: readonly number[], reduced: boolean): Slab[] {
  let force = 0;
  let unreducedForce = 0;
  return fullLoads.map((full, i) => {
    const row = reduced ? rowFor(reductionTable, { i }).id : undefined;
    const k = row ? numberAt(reductionTable, row, 'factor') : 1;
    force += k * full;
    unreducedForce += full;
    return { row, factor: k, load: k * full, force, unreducedForce };
  });
}

/** The live load that one column brings to its foundation. `levels` counts loaded slabs, the roof included. */
export const liveLoadReduction = calculator({
  id: 'live-load-reduction',
  lesson: 'actions/live-loads',
  inputs: {
    levels: numberInput(levels, { min: 1, max: 100, default: 8, whole: true, slider: [1, 14, 1] }),
    roofLive: numberInput(roofLive, { min: 0, max: 100, default: 2, slider: [0, 5, 0.25] }),
    floorLive: numberInput(floorLive, { min: 0, max: 100, default: 2, slider: [0, 6, 0.25] }),
    area: numberInput(area, { min: 0.1, max: 10000, default: 20, slider: [4, 60, 1] }),
    residential: flagInput('live-load-reduction.residential', true),
  },
  outputs: { total, unreduced, saving, reduced: variable('live-load-reduction.reduced') },
  run({ levels: n, roofLive: pr, floorLive: p, area: A, residential }, work) {
    const reduced = mayReduce(residential, n, work);
    const N0 = work.apply(unreducedLoadFormula, { A, pr, n, p });
    const slabs = takeDown(
      Array.from({ length: n }, (_, i) => A * (i ? p : pr)),
      reduced,
    );
    let N = N0;
    if (reduced) {
      const K = work.apply(factorSumFormula, { k: slabs.slice(1).map((slab) => slab.factor) });
      N = work.apply(reducedLoadFormula, { A, pr, K, p });
    }
    const saved = reduced && N0 > 0 ? work.apply(savingFormula, { N, N0 }) : 0;
    return { outputs: { total: N, unreduced: N0, saving: saved, reduced }, details: { slabs } };
  },
});
