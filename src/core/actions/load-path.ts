import { calculator, formula, mechanics, numberInput, variable } from '../calc/index.ts';

const dead = variable('load-path.dead', 'g', 'kN/m2');
const live = variable('load-path.live', 'p', 'kN/m2');
const bay = variable('load-path.bay', 'L', 'm');
const floors = variable('load-path.floors', 'n');
const footing = variable('load-path.footing', 'B', 'm');
const slabLoad = variable('load-path.slabLoad', 'q', 'kN/m2');
const beamLoad = variable('load-path.beamLoad', 'w', 'kN/m');
const floorLoad = variable('load-path.floorLoad', 'R', 'kN');
const columnLoad = variable('load-path.columnLoad', 'N', 'kN');
const soilPressure = variable('load-path.soilPressure', '\\sigma', 'kN/m2 soil');

export const slabLoadFormula = formula({
  id: 'path-slab',
  result: slabLoad,
  expression: 'g + p',
  where: { g: dead, p: live },
  source: mechanics,
});

export const beamLoadFormula = formula({
  id: 'path-beam',
  result: beamLoad,
  expression: 'q * L',
  where: { q: slabLoad, L: bay },
  source: mechanics,
});

export const floorLoadFormula = formula({
  id: 'path-floor',
  result: floorLoad,
  expression: 'w * L',
  where: { w: beamLoad, L: bay },
  source: mechanics,
});

export const columnLoadFormula = formula({
  id: 'path-column',
  result: columnLoad,
  expression: 'n * R',
  where: { n: floors, R: floorLoad },
  source: mechanics,
});

export const soilPressureFormula = formula({
  id: 'path-soil',
  result: soilPressure,
  expression: 'N / B ** 2',
  where: { N: columnLoad, B: footing },
  source: mechanics,
});

/**
 * Unfactored floor load followed down one interior column of a square grid, by tributary areas.
 * The slabs span one way; the weight of beams, columns and the footing counts only if it is in `dead`.
 */
export const loadPath = calculator({
  id: 'load-path',
  lesson: 'actions/overview',
  inputs: {
    floors: numberInput(floors, { min: 1, max: 60, default: 4, whole: true, slider: [1, 8, 1] }),
    bay: numberInput(bay, { min: 1, max: 20, default: 4, slider: [3, 8, 0.25] }),
    dead: numberInput(dead, { min: 0, max: 50, default: 7, slider: [3, 12, 0.25] }),
    live: numberInput(live, { min: 0, max: 50, default: 2, slider: [0, 6, 0.25] }),
    footing: numberInput(footing, { min: 0.3, max: 20, default: 1.8, slider: [1, 3, 0.1] }),
  },
  outputs: { slabLoad, beamLoad, floorLoad, columnLoad, soilPressure },
  run({ floors: n, bay: L, dead: g, live: p, footing: B }, work) {
    const q = work.apply(slabLoadFormula, { g, p });
    const w = work.apply(beamLoadFormula, { q, L });
    const R = work.apply(floorLoadFormula, { w, L });
    const N = work.apply(columnLoadFormula, { n, R });
    const pressure = work.apply(soilPressureFormula, { N, B });
    return {
      outputs: { slabLoad: q, beamLoad: w, floorLoad: R, columnLoad: N, soilPressure: pressure },
    };
  },
});
