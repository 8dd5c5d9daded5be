import {
  designDeadLoadFormula,
  finishLoadTable,
  layerLoadFormula,
  layers,
} from '../../../actions/layers.ts';
import { loadPath } from '../../../actions/load-path.ts';
import { unitWeightTable } from '../../../actions/unit-weights.ts';
import { numberAt, solve } from '../../../calc/index.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';
import { drawFloor, FLOOR_UNITS, layersOf, tileWeight, weighFloor } from './floor.ts';

const loadTakeDown = generator({
  id: 'load-take-down',
  lesson: 'actions/overview',
  draw: (random) => ({
    place: random.pick(CITIES),
    floors: random.between(3, 5),
    bay: random.between(3.5, 5.5, 0.5),
    dead: random.between(6, 9, 0.5),
    live: random.pick([2, 2.5, 3]),
    footing: random.between(1.6, 2.6, 0.2),
  }),
  accept: ({ floors, bay, dead, live, footing }) =>
    (floors * (dead + live) * bay ** 2) / footing ** 2 < 301,
  units: { bay: 'm', dead: 'kN/m2', live: 'kN/m2', footing: 'm' },
  figure: ({ bay }) => ({ kind: 'grid', across: bay, along: bay, carrier: 'column' }),
  work(sheet, { floors, bay, dead, live, footing }) {
    sheet.solve(
      loadPath,
      { floors, bay, dead, live, footing },
      {
        ask: { beamLoad: 'path-beam', columnLoad: 'path-column', soilPressure: 'path-soil' },
        slips: {
          'half-the-strip': ['path-beam', (right) => right / 2],
          'one-floor-only': ['path-column', (_, input) => input('R')],
          'side-for-area': ['path-soil', (right) => right * footing],
        },
      },
    );
  },
});

const slabWeight = generator({
  id: 'slab-weight',
  lesson: 'actions/dead-loads',
  draw: (random) => ({ place: random.pick(CITIES), slab: random.between(100, 300, 5) }),
  units: { slab: 'mm' },
  figure: ({ slab }) => ({
    kind: 'layers',
    layers: [{ material: 'reinforced-concrete', thickness: slab / 1000 }],
    inMillimetres: true,
  }),
  work(sheet, { slab }) {
    const material = sheet.errs('plain-concrete-weight') ? 'plain-concrete' : 'reinforced-concrete';
    const gamma = sheet.lookUp(unitWeightTable, material, 'weight');
    sheet.ask(
      'slabWeight',
      sheet.apply(layerLoadFormula, { gamma, t: slab / 1000 }, { symbols: { result: 'g' } }),
    );
  },
});

const floorLayers = generator({
  id: 'floor-layers',
  lesson: 'actions/dead-loads',
  draw: (random) => ({ place: random.pick(CITIES), ...drawFloor(random) }),
  units: FLOOR_UNITS,
  quotes: () => ({ tileWeight }),
  figure: (floor) => ({ kind: 'layers', layers: layersOf(floor) }),
  work: weighFloor,
});

const finishAllowance = generator({
  id: 'finish-allowance',
  lesson: 'actions/dead-loads',
  draw: (random) => ({ place: random.pick(CITIES), ...drawFloor(random) }),
  accept: (floor) => isClearOf(solve(layers, { layers: layersOf(floor) }).outputs.finishes, 3),
  units: FLOOR_UNITS,
  quotes: () => ({ tileWeight }),
  figure: (floor) => ({ kind: 'layers', layers: layersOf(floor) }),
  work(sheet, floor) {
    sheet.tables.add(unitWeightTable);
    sheet.solve(
      layers,
      { layers: layersOf(floor), floor: 'services' },
      {
        ask: {
          floorWeight: 'floor-weight',
          finishes: 'finishes',
          designDead: designDeadLoadFormula.id,
        },
        slips: {
          'allowance-ignored': [designDeadLoadFormula.id, (_, input) => input('g')],
          'allowance-added': [
            designDeadLoadFormula.id,
            (_, input) => input('g') + numberAt(finishLoadTable, 'services', 'load'),
          ],
        },
      },
    );
  },
});

export const deadLoadProblems = [loadTakeDown, slabWeight, floorLayers, finishAllowance];
