import {
  calculator,
  condition,
  formula,
  lecture,
  mechanics,
  numberInput,
  variable,
} from '../calc/index.ts';
import { unitWeight } from './unit-weights.ts';

const source = lecture('6-1-3');
const thickness = variable('partition.thickness', 't', 'm');
const height = variable('partition.height', 'h', 'm');
const live = variable('partition.live', 'p', 'kN/m2');
const faceWeight = variable('partition.faceWeight', 'g_w', 'kN/m2');
const lineLoad = variable('partition.lineLoad', 'w', 'kN/m');

export const isLightPartition = condition('gw <= 1.5', { gw: faceWeight });
export const isHeavilyLoaded = condition('p > 6', { p: live });

export const faceWeightFormula = formula({
  id: 'partition-face-weight',
  result: faceWeight,
  expression: 'gamma * t',
  where: { gamma: unitWeight, t: thickness },
  source: mechanics,
});

export const lineLoadFormula = formula({
  id: 'partition-line-load',
  result: lineLoad,
  expression: 'gw * h',
  where: { gw: faceWeight, h: height },
  source: mechanics,
});

/** Whether a partition's weight may be left out. `unitWeight` is the mean over the finished thickness. */
export const partition = calculator({
  id: 'partition',
  lesson: 'actions/live-loads',
  inputs: {
    thickness: numberInput(thickness, {
      min: 0.005,
      max: 1,
      default: 0.1,
      slider: [0.05, 0.25, 0.01],
    }),
    unitWeight: numberInput(unitWeight, { min: 0.1, max: 100, default: 14, slider: [5, 25, 0.5] }),
    height: numberInput(height, { min: 0.5, max: 20, default: 3, slider: [2, 4.5, 0.1] }),
    live: numberInput(live, { min: 0, max: 100, default: 2, slider: [0, 10, 0.25] }),
  },
  outputs: {
    faceWeight,
    lineLoad,
    light: variable('partition.light'),
    negligible: variable('partition.negligible'),
  },
  run({ thickness: t, unitWeight: gamma, height: h, live: p }, work) {
    const gw = work.apply(faceWeightFormula, { gamma, t });
    const light = work.check(isLightPartition, { gw }, { key: 'partition.light', source });
    const loaded = work.check(isHeavilyLoaded, { p }, { key: 'partition.loaded', source });
    const w = work.apply(lineLoadFormula, { gw, h });
    return { outputs: { faceWeight: gw, lineLoad: w, light, negligible: light && loaded } };
  },
});
