import {
  boundsAt,
  calculator,
  choiceInput,
  flagInput,
  formula,
  lecture,
  listInput,
  message,
  numberInput,
  rowIds,
  rowInput,
  table,
  variable,
  type Working,
} from '../calc/index.ts';
import type { ValuesOf } from '../calc/input.ts';
import { LEAST_RENDER, unitWeight, unitWeightTable } from './unit-weights.ts';

const source = lecture('6-1-2');
const thickness = variable('layers.thickness', 't', 'm');
const layerLoad = variable('layers.layerLoad', 'g_i', 'kN/m2');
const load = variable('layers.load', 'g', 'kN/m2');
const finishes = variable('layers.finishes', 'g_f', 'kN/m2');
const allowance = variable('finish-loads.load', 'g_0', 'kN/m2');
const designLoad = variable('layers.designLoad', 'g_d', 'kN/m2');

export const finishLoadTable = table({
  id: 'finish-loads',
  source,
  columns: { load: allowance },
  rows: [
    { id: 'plain', note: 'default', cells: { load: 2 } },
    { id: 'services', note: 'least', cells: { load: 3 } },
    { id: 'roof', note: 'least', cells: { load: 3 } },
  ],
});

export const layerLoadFormula = formula({
  id: 'layer-load',
  result: layerLoad,
  expression: 'gamma * t',
  where: { gamma: unitWeight, t: thickness },
  source,
});

export const floorWeightFormula = formula({
  id: 'floor-weight',
  result: load,
  expression: 'sum(g)',
  where: { g: layerLoad },
  source,
});

export const designDeadLoadFormula = formula({
  id: 'design-dead-load',
  result: designLoad,
  expression: 'g - gf + max(gf, g0)',
  where: { g: load, gf: finishes, g0: allowance },
  source,
});

const layerInputs = {
  material: {
    ...choiceInput('unit-weights.heading', [...rowIds(unitWeightTable), 'other'], 'other'),
    optionKey: unitWeightTable.id,
  },
  thickness: numberInput(thickness, {
    min: 0.0001,
    max: 5,
    default: 0.05,
    slider: [0.005, 0.3, 0.005],
  }),
  unitWeight: numberInput(unitWeight, { min: 0.01, max: 200, default: 20, slider: [10, 30, 0.5] }),
  finish: flagInput('layers.finish', false),
};

export type Layer = ValuesOf<typeof layerInputs>;

function weigh(layer: Layer, number: number, work: Working): number {
  const material = message(`unit-weights.${layer.material}`);
  if (layer.material !== 'other') {
    const { from, to } = boundsAt(unitWeightTable, layer.material, 'weight');
    if (layer.unitWeight < from || layer.unitWeight > to) {
      work.warn('layers.offTable', { number, material });
    }
  }
  if (layer.material === 'render' && layer.thickness < LEAST_RENDER) {
    work.warn('layers.thinRender', { number, least: { value: LEAST_RENDER * 1000, unit: 'mm' } });
  }
  return work.apply(
    layerLoadFormula,
    { gamma: layer.unitWeight, t: layer.thickness },
    { id: `layer-${number}`, label: material, symbols: { result: `g_{${number}}` } },
  );
}

/** The dead load of a floor, from its layers listed top down. */
export const layers = calculator({
  id: 'layers',
  lesson: 'actions/dead-loads',
  inputs: {
    layers: listInput('layers.layers', layerInputs, {
      min: 1,
      max: 30,
      default: [
        { material: 'marble', thickness: 0.02, unitWeight: 25, finish: true },
        { material: 'render', thickness: 0.02, unitWeight: 23, finish: true },
        { material: 'sand', thickness: 0.06, unitWeight: 18, finish: true },
        { material: 'reinforced-concrete', thickness: 0.15, unitWeight: 25 },
        { material: 'render', thickness: 0.02, unitWeight: 23, finish: true },
      ],
    }),
    floor: rowInput(finishLoadTable, 'plain'),
  },
  outputs: { load, finishes, designLoad },
  run(inputs, work) {
    const loads = inputs.layers.map((layer, index) => weigh(layer, index + 1, work));
    const g = work.apply(floorWeightFormula, { g: loads });
    const gf = work.apply(
      floorWeightFormula,
      { g: loads.filter((_, index) => inputs.layers[index]?.finish) },
      {
        id: 'finishes',
        label: message(finishes.key),
        symbols: { result: finishes.tex, g: 'g_{f,i}' },
      },
    );
    const design =
      inputs.floor === 'plain'
        ? g
        : work.apply(designDeadLoadFormula, {
            g,
            gf,
            g0: work.lookUp(finishLoadTable, inputs.floor, 'load'),
          });
    return { outputs: { load: g, finishes: gf, designLoad: design }, details: { loads } };
  },
});
