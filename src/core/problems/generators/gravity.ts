import { dynamicFactor, dynamicLoadFormula } from '../../actions/dynamic-factor.ts';
import {
  designDeadLoadFormula,
  finishLoadTable,
  layerLoadFormula,
  layers,
} from '../../actions/layers.ts';
import { liveLoadReduction, reductionTable } from '../../actions/live-load-reduction.ts';
import { loadPath } from '../../actions/load-path.ts';
import { occupancyLoad } from '../../actions/occupancy.ts';
import { lineLoadFormula, partition } from '../../actions/partition.ts';
import { unitWeightTable } from '../../actions/unit-weights.ts';
import { numberAt, solve } from '../../calc/index.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf } from '../random.ts';
import { wholeLoadFormula } from '../statics.ts';
import { drawFloor, FLOOR_UNITS, layersOf, TILE_WEIGHT, weighFloor } from './floor.ts';
import { CITIES } from './settings.ts';

const tileWeight = { value: TILE_WEIGHT, unit: 'kN/m3' } as const;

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

const columnLiveLoad = generator({
  id: 'column-live-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    levels: random.between(7, 13),
    across: random.between(3.5, 6, 0.5),
    along: random.between(3, 5, 0.5),
    roofLive: random.pick([1, 2]),
    floorLive: random.pick([2, 2.5, 3]),
  }),
  units: { across: 'm', along: 'm', roofLive: 'kN/m2', floorLive: 'kN/m2' },
  figure: ({ across, along }) => ({ kind: 'grid', across, along, carrier: 'column' }),
  work(sheet, { levels, across, along, roofLive, floorLive }) {
    sheet.tables.add(reductionTable);
    const lowest = numberAt(reductionTable, 'lower', 'factor');
    sheet.solve(
      liveLoadReduction,
      { levels, roofLive, floorLive, area: across * along },
      {
        ask: { unreducedLive: 'unreduced-live-load', reducedLive: 'reduced-live-load' },
        slips: {
          'roof-counted-twice': [
            'unreduced-live-load',
            (right, input) => right + input('A') * floorLive,
          ],
          'not-reduced': ['reduction-factor-sum', () => levels - 1],
          'one-factor-for-all': ['reduction-factor-sum', () => lowest * (levels - 1)],
        },
      },
    );
  },
});

const publicColumn = generator({
  id: 'public-building-live-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    use: random.pick(['hotel-rooms', 'hospital-rooms', 'office-rooms', 'home-rooms']),
    levels: random.pick([3, 4, 7, 8, 9, 10]),
    area: random.between(14, 30, 2),
    roofLive: 1,
  }),
  units: { area: 'm2', roofLive: 'kN/m2' },
  figure: ({ levels }) => ({ kind: 'building', storeys: levels, action: 'live' }),
  work(sheet, { use, levels, area, roofLive }) {
    sheet.tables.add(reductionTable);
    const floorLive = sheet.ask('floorLive', sheet.solve(occupancyLoad, { occupancy: use }).load, {
      tex: 'p',
    });
    const inputs = { levels, area, floorLive, roofLive, residential: use === 'home-rooms' };
    const onlyTests = { until: inputs.residential ? 'height' : 'use' };
    sheet.decide('mayReduce', sheet.solve(liveLoadReduction, inputs, onlyTests).reduced);
    const residential = inputs.residential || sheet.errs('reduced-outside-homes');
    const plan = { skip: ['use', 'height', 'live-load-saving'] };
    sheet.ask(
      'footingLive',
      sheet.solve(liveLoadReduction, { ...inputs, residential }, plan).total,
      { tex: 'N_P' },
    );
  },
});

const partitionLoad = generator({
  id: 'partition-load',
  lesson: 'actions/live-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    thickness: random.between(7, 16),
    unitWeight: random.between(10, 16),
    height: random.between(2.8, 3.6, 0.2),
    live: random.pick([4, 5, 7.5, 8, 10]),
  }),
  accept: ({ thickness, unitWeight }) => isClearOf((thickness * unitWeight) / 100, 1.5),
  units: { thickness: 'cm', unitWeight: 'kN/m3', height: 'm', live: 'kN/m2' },
  work(sheet, { thickness, unitWeight, height, live }) {
    const inputs = { thickness: thickness / 100, unitWeight, height, live };
    const { faceWeight, negligible } = sheet.solve(partition, inputs, {
      ask: { faceWeight: 'partition-face-weight' },
      skip: [lineLoadFormula.id],
    });
    sheet.decide('mayNeglect', negligible);
    sheet.ask('wallLoad', sheet.apply(lineLoadFormula, { gw: faceWeight, h: height }));
  },
});

const movingLoad = generator({
  id: 'moving-load',
  lesson: 'actions/dynamic-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(4, 9, 0.5),
    weight: random.between(6, 16),
    live: random.between(60, 200, 10),
  }),
  units: { length: 'm', weight: 'kN/m', live: 'kN' },
  figure: ({ length, weight, live }) => ({
    kind: 'beam',
    spans: [length],
    loads: [{ action: 'dead', on: [note('g', weight, 'kN/m')] }],
    point: { span: 0, at: length / 2, note: note('P', live, 'kN') },
  }),
  work(sheet, { length, weight, live }) {
    const whole = sheet.apply(wholeLoadFormula, { g: weight, L: length });
    const dead = sheet.errs('load-per-metre') ? weight : whole;
    const [G, P] = sheet.errs('ratio-upside-down') ? [live, dead] : [dead, live];
    const delta = sheet.solve(
      dynamicFactor,
      { length, dead: G, live: P },
      {
        ask: { dynamicFactor: 'dynamic-factor' },
        until: 'dynamic-factor',
      },
    ).factor;
    const load = sheet.apply(dynamicLoadFormula, { delta, P: live });
    sheet.ask('dynamicLoad', sheet.errs('impact-alone') ? load - live : load);
  },
});

const liftBeam = generator({
  id: 'lift-beam',
  lesson: 'actions/dynamic-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(2, 3, 0.25),
    dead: random.between(6, 12),
    live: random.between(18, 70),
  }),
  units: { length: 'm', dead: 'kN', live: 'kN' },
  work(sheet, { length, dead, live }) {
    const lift = !sheet.errs('formula-for-lift');
    sheet.solve(
      dynamicFactor,
      { length, dead, live, lift },
      {
        ask: { dynamicLoad: 'dynamic-load' },
        slips: { 'lift-tripled': ['dynamic-load', (right) => right + live] },
      },
    );
  },
});

export const gravityProblems = [
  loadTakeDown,
  slabWeight,
  floorLayers,
  finishAllowance,
  columnLiveLoad,
  publicColumn,
  partitionLoad,
  movingLoad,
  liftBeam,
];
