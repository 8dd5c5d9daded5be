import { expansionJoints } from '../actions/expansion-joints.ts';
import { layers } from '../actions/layers.ts';
import { occupancyTable } from '../actions/occupancy.ts';
import { snow } from '../actions/snow.ts';
import { stationTable, zoneTable } from '../actions/wind-speed.ts';
import { wind } from '../actions/wind.ts';
import { choiceInput, listInput, numberInput, rowInput, variable } from '../calc/index.ts';
import type { NumberInput, ValuesOf } from '../calc/input.ts';
import type { Unit } from '../calc/units.ts';
import { creep } from '../concrete/creep.ts';
import { combinationInputs } from '../safety/combination-inputs.ts';
import { footing } from '../safety/footing.ts';
import { liveShareTable, snowShareTable } from '../safety/seismic-combinations.ts';
import { wallInputs } from '../walls/inputs.ts';

export const MAX_STOREYS = 60;
export const MAX_BAYS = 12;
export const DIRECTIONS = ['x', 'y'] as const;
export type Direction = (typeof DIRECTIONS)[number];

const MAX_WALLS = 40;
const ROOMS = [
  'home-rooms',
  'hotel-rooms',
  'school-rooms',
  'hospital-rooms',
  'office-rooms',
  'reading-rooms',
] as const;

function size(
  name: string,
  tex: string,
  unit: Unit,
  [min, initial, max]: [number, number, number],
  slider: NumberInput['slider'],
): NumberInput {
  return numberInput(variable(`building.${name}`, tex, unit), {
    min,
    max,
    default: initial,
    slider,
  });
}

function count(name: string, tex: string, initial: number, max: number): NumberInput {
  return { ...size(name, tex, '', [1, initial, max], [1, max, 1]), whole: true };
}

const direction = choiceInput('building.direction', DIRECTIONS, 'x');
const gridLine = (name: string, initial: number): NumberInput =>
  count(name, '', initial, MAX_BAYS + 1);
const ownFactor = (name: string, tex: string, min: number): NumberInput =>
  size(name, tex, '', [min, 1, 5], [0.5, 2, 0.05]);
const { kc, ka, kb, kd, kt } = creep.inputs;

/** Everything that describes a building. The names and options are part of the stored format. Grid lines count from 1. */
export const buildingInputs = {
  windFrom: choiceInput('building.windFrom', ['station', 'zone'], 'station'),
  station: rowInput(stationTable, 'damascus'),
  zone: rowInput(zoneTable, 'second'),
  site: wind.inputs.site,
  altitude: { ...snow.inputs.altitude, default: 700 },
  climate: expansionJoints.inputs.climate,
  occupancy: {
    ...choiceInput('building.occupancy', ROOMS, 'home-rooms'),
    optionKey: occupancyTable.id,
  },
  roofUse: {
    ...choiceInput('building.roofUse', ['roof-flat', 'roof-used'], 'roof-used'),
    optionKey: occupancyTable.id,
  },

  storeys: count('storeys', 'n', 7, MAX_STOREYS),
  storeyHeight: size('storeyHeight', 'h_s', 'm', [2, 3.2, 8], [2.6, 5, 0.05]),
  baysX: count('baysX', '', 5, MAX_BAYS),
  baysY: count('baysY', '', 3, MAX_BAYS),
  bayX: size('bayX', 'l_x', 'm', [2, 4.5, 15], [3, 9, 0.1]),
  bayY: size('bayY', 'l_y', 'm', [2, 5, 15], [3, 9, 0.1]),

  floorLayers: { ...layers.inputs.layers, key: 'building.floorLayers' },
  floorKind: {
    ...choiceInput('building.floorKind', ['plain', 'services'], 'plain'),
    optionKey: layers.inputs.floor.optionKey,
  },
  partitions: size('partitions', 'g_p', 'kN/m2', [0, 1.5, 20], [0, 5, 0.1]),
  roofLayers: {
    ...layers.inputs.layers,
    key: 'building.roofLayers',
    default: [
      { material: 'asphalt', thickness: 0.02, unitWeight: 20, finish: true },
      { material: 'plain-concrete', thickness: 0.08, unitWeight: 24, finish: true },
      { material: 'reinforced-concrete', thickness: 0.15, unitWeight: 25 },
      { material: 'render', thickness: 0.02, unitWeight: 23, finish: true },
    ],
  },

  fc: wallInputs.fc,
  fy: wallInputs.fy,
  beamWidth: size('beamWidth', 'b_w', 'mm', [100, 250, 2000], [200, 600, 50]),
  beamDrop: size('beamDrop', 'h_w', 'mm', [0, 350, 2000], [0, 800, 50]),
  columnWidth: size('columnWidth', 'b', 'mm', [150, 400, 2000], [250, 1200, 50]),
  columnDepth: size('columnDepth', 'h', 'mm', [150, 600, 2000], [250, 1200, 50]),
  /** A wall along x lies on the line `Y<line>` and starts at `X<from>`; along y, the other way round. */
  walls: listInput(
    'building.walls',
    {
      direction,
      line: gridLine('wallLine', 1),
      from: count('wallFrom', '', 1, MAX_BAYS),
      bays: count('wallBays', '', 1, MAX_BAYS),
      thickness: { ...wallInputs.thickness, default: 250 },
    },
    {
      min: 0,
      max: MAX_WALLS,
      default: [
        { direction: 'y', line: 1, from: 2 },
        { direction: 'y', line: 6, from: 2 },
        { direction: 'y', line: 3, from: 2, thickness: 200 },
        { direction: 'y', line: 4, from: 2, thickness: 200 },
        { direction: 'x', line: 1, from: 2 },
        { direction: 'x', line: 1, from: 4 },
        { direction: 'x', line: 4, from: 2 },
        { direction: 'x', line: 4, from: 4 },
      ],
    },
  ),

  beamDirection: { ...direction, key: 'building.beamDirection' },
  beamLine: gridLine('beamLine', 2),
  columnX: gridLine('columnX', 2),
  columnY: gridLine('columnY', 2),
  columnSteel: size('columnSteel', '\\rho', '%', [0.1, 1, 8], [0.5, 4, 0.1]),
  kc: { ...kc, default: 2.5 },
  ka,
  kb,
  kd,
  kt,

  baseShear: size('baseShear', 'V', 'kN', [0, 1200, 1e6], [0, 8000, 50]),
  wall: count('wall', '', 1, MAX_WALLS),
  ca: { ...combinationInputs.ca, default: 0.24 },
  importance: combinationInputs.importance,
  rho: combinationInputs.rho,
  liveShare: rowInput(liveShareTable, 'other'),
  snowShare: rowInput(snowShareTable, 'other'),
  /** The sources give no wind factor, so a new combination starts unfactored. */
  windCombinations: listInput(
    'building.windCombinations',
    {
      dead: ownFactor('deadFactor', 'D', 0.1),
      live: ownFactor('liveFactor', 'L', 0),
      wind: ownFactor('windFactor', 'W', 0),
    },
    { min: 0, max: 2, default: [] },
  ),
  webSteel: { ...wallInputs.ratio, key: 'wall.trialRatio', default: 0.25 },
  boundaryLength: { ...wallInputs.boundaryLength, key: 'building.boundaryLength' },

  overhang: size('overhang', 'a', 'm', [0, 1.5, 15], [0, 5, 0.1]),
  footingWidth: size('footingWidth', 'B', 'm', [0.5, 3, 40], [1, 8, 0.1]),
  footingDepth: size('footingDepth', 'h_f', 'm', [0.2, 1, 6], [0.4, 2.5, 0.05]),
  allowable: { ...footing.inputs.allowable, default: 250 },
};

export type Building = ValuesOf<typeof buildingInputs>;
export type InputName = keyof Building;
export type PlacedWall = Building['walls'][number];
