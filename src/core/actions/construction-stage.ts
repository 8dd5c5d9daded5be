import {
  calculator,
  formula,
  mechanics,
  message,
  numberInput,
  ours,
  variable,
} from '../calc/index.ts';
import { layerLoadFormula } from './layers.ts';
import { unitWeightTable } from './unit-weights.ts';

const thickness = variable('construction-stage.thickness', 't', 'm');
const selfWeight = variable('construction-stage.selfWeight', 'g', 'kN/m2');
const siteLoad = variable('construction-stage.siteLoad', 'q_c', 'kN/m2');
const sharing = variable('construction-stage.sharing', 'n');
const laterLoad = variable('construction-stage.laterLoad', 'q_s', 'kN/m2');
const duringCasting = variable('construction-stage.duringCasting', 'q_1', 'kN/m2');
const inService = variable('construction-stage.inService', 'q_2', 'kN/m2');
const ratio = variable('construction-stage.ratio', 'r');

/** Rigid props, re-set under slabs that already carry their own weight, share a new load equally. */
export const castingLoadFormula = formula({
  id: 'casting-load',
  result: duringCasting,
  expression: 'g + (g + qc) / n',
  where: { g: selfWeight, qc: siteLoad, n: sharing },
  source: ours,
});

export const serviceLoadFormula = formula({
  id: 'service-load',
  result: inService,
  expression: 'g + qs',
  where: { g: selfWeight, qs: laterLoad },
  source: mechanics,
});

export const stageRatioFormula = formula({
  id: 'stage-ratio',
  result: ratio,
  expression: 'q1 / q2',
  where: { q1: duringCasting, q2: inService },
  source: mechanics,
});

/** An illustration of §6-1-8, which gives no numbers: a slab while the next is cast on it, against its service load. */
export const constructionStage = calculator({
  id: 'construction-stage',
  lesson: 'actions/other-actions',
  inputs: {
    thickness: numberInput(thickness, {
      min: 0.05,
      max: 2,
      default: 0.2,
      slider: [0.1, 0.35, 0.01],
    }),
    sharing: numberInput(sharing, { min: 1, max: 3, default: 1, whole: true, slider: [1, 3, 1] }),
    siteLoad: numberInput(siteLoad, { min: 0, max: 50, default: 2, slider: [0, 5, 0.25] }),
    laterLoad: numberInput(laterLoad, { min: 0, max: 50, default: 4, slider: [2, 10, 0.25] }),
  },
  outputs: { duringCasting, inService, ratio },
  run({ thickness: t, sharing: n, siteLoad: qc, laterLoad: qs }, work) {
    const gamma = work.lookUp(unitWeightTable, 'reinforced-concrete', 'weight');
    const g = work.apply(
      layerLoadFormula,
      { gamma, t },
      { label: message(selfWeight.key), symbols: { result: selfWeight.tex } },
    );
    const q1 = work.apply(castingLoadFormula, { g, qc, n });
    const q2 = work.apply(serviceLoadFormula, { g, qs });
    const r = work.apply(stageRatioFormula, { q1, q2 });
    return { outputs: { duringCasting: q1, inService: q2, ratio: r } };
  },
});
