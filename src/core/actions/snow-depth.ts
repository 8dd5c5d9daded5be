import {
  calculator,
  condition,
  formula,
  holds,
  lecture,
  numberInput,
  variable,
} from '../calc/index.ts';

const source = lecture('6-1-6');
const depth = variable('snow-depth.depth', 'd_s', 'm');
const unitWeight = variable('snow-depth.unitWeight', '\\gamma_s', 'kN/m3');
const ice = variable('snow-depth.ice', 'd_i', 'm');
const iceWeight = variable('snow-depth.iceWeight', '\\gamma_i', 'kN/m3');
const load = variable('snow-depth.load', 'P_s', 'kN/m2');

/** Unit weights in kN/m³, and the thickest ice that the lecture expects, in metres. */
export const SNOW = { lightest: 1, mean: 2.5, heaviest: 4, ice: 10, thickestIce: 0.05 } as const;

const isUsualSnow = condition(`${SNOW.lightest} <= gs <= ${SNOW.heaviest}`, { gs: unitWeight });

export const snowDepthFormula = formula({
  id: 'snow-by-depth',
  result: load,
  expression: 'gs * ds + gi * di',
  where: { gs: unitWeight, ds: depth, gi: iceWeight, di: ice },
  source,
  validity: [isUsualSnow],
});

/** The weight of a measured blanket of snow lying on a sheet of ice. */
export const snowDepth = calculator({
  id: 'snow-depth',
  lesson: 'actions/snow',
  inputs: {
    depth: numberInput(depth, { min: 0, max: 10, default: 0.5, slider: [0, 1.5, 0.05] }),
    unitWeight: numberInput(unitWeight, {
      min: 0.1,
      max: SNOW.ice,
      default: SNOW.mean,
      slider: [SNOW.lightest, SNOW.heaviest, 0.1],
    }),
    ice: numberInput(ice, { min: 0, max: 1, default: 0, slider: [0, SNOW.thickestIce, 0.005] }),
  },
  outputs: { load },
  run({ depth: ds, unitWeight: gs, ice: di }, work) {
    if (!holds(isUsualSnow, { gs })) {
      work.warn('snow-depth.unusualSnow', {
        from: { value: SNOW.lightest, unit: unitWeight.unit },
        to: { value: SNOW.heaviest, unit: unitWeight.unit },
      });
    }
    if (di > SNOW.thickestIce) {
      work.warn('snow-depth.thickIce', { most: { value: SNOW.thickestIce, unit: ice.unit } });
    }
    return { outputs: { load: work.apply(snowDepthFormula, { gs, ds, gi: SNOW.ice, di }) } };
  },
});
