import { constructionStage } from '../../actions/construction-stage.ts';
import {
  blockLengthFormula,
  expansionJoints,
  jointSpacingTable,
} from '../../actions/expansion-joints.ts';
import { SNOW, snowDepth } from '../../actions/snow-depth.ts';
import { snow, snowTable } from '../../actions/snow.ts';
import { heightFactorFormula } from '../../actions/wind-pressure.ts';
import { designSpeedTable, stationTable } from '../../actions/wind-speed.ts';
import { wind } from '../../actions/wind.ts';
import { numberAt, rowOf, solve, valueOf } from '../../calc/index.ts';
import type { Cell } from '../../calc/table.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf, type Random } from '../random.ts';
import type { Plan } from '../sheet.ts';
import { stripLoadFormula, uniformOverturningFormula } from '../statics.ts';
import { CITIES } from './settings.ts';

const STATIONS = ['damascus', 'aleppo', 'hama', 'tartus', 'latakia', 'homs'] as const;
const SITES = ['exposed', 'normal', 'sheltered'] as const;

/** Mountain towns, with the altitudes at which people build around each. */
const HEIGHTS = {
  safita: [300, 420],
  'al-haffah': [300, 420],
  'mashta-al-helu': [560, 760],
  kasab: [600, 900],
  suwayda: [1000, 1200],
  slunfeh: [1100, 1340],
  yabroud: [1300, 1400],
  bloudan: [1600, 1800],
} as const;

function drawMountain(random: Random): { place: string; altitude: number } {
  const place = random.pick(Object.keys(HEIGHTS) as (keyof typeof HEIGHTS)[]);
  const [lowest, highest] = HEIGHTS[place];
  return { place, altitude: random.between(lowest, highest, 20) };
}

/** The value of a table's cell, for the mistake of reading the wrong row. */
function misread(cell: Cell, values: Record<string, number>): number {
  return typeof cell === 'object' && cell.kind === 'formula' ? valueOf(cell, values) : NaN;
}

export function windSlips(gust: number, height: number, width: number): Plan['slips'] {
  const other = Math.max(height, width) > 20 ? 'medium' : 'large';
  return {
    'gust-not-reduced': ['design-speeds.value', () => gust],
    'wrong-facade-row': [
      'design-speeds.value',
      () => misread(rowOf(designSpeedTable, other).cells.speed, { Vk: gust }),
    ],
    'speed-not-squared': ['wind-dynamic-pressure', (right, input) => right / input('V')],
    'shape-factor-left-out': ['plan-shapes', () => 1],
    'site-factor-left-out': ['wind-sites', () => 1],
    'height-factor-left-out': ['wind-pressure', (right, input) => right / input('Kh')],
  };
}

const UNCHECKED = ['wind.lowRise', 'wind.stocky'];

/** Under ten metres the pressure is uniform, so the top needs no line of its own. */
export const LOW_BUILDING_SKIPS = [...UNCHECKED, 'wind.low', 'wind-pressure', 'wind-low-moment'];

const windSpeed = generator({
  id: 'wind-speed',
  lesson: 'actions/wind',
  draw: (random) => ({
    gust: random.between(28, 58),
    height: random.pick([12, 15, 18, 24, 27, 30]),
    width: random.pick([9, 12, 14, 16, 22, 26]),
  }),
  units: { gust: 'm/s', height: 'm', width: 'm' },
  figure: ({ height, width }) => ({
    kind: 'building',
    storeys: height / 3,
    height,
    width,
    action: 'wind',
  }),
  work(sheet, { gust, height, width }) {
    sheet.solve(
      wind,
      { gust, height, width },
      {
        ask: { designSpeed: 'design-speeds.value', dynamicPressure: 'wind-dynamic-pressure' },
        slips: windSlips(gust, height, width),
        skip: UNCHECKED,
        until: 'wind-dynamic-pressure',
      },
    );
  },
});

const windPressure = generator({
  id: 'wind-pressure',
  lesson: 'actions/wind',
  draw: (random) => ({
    place: random.pick(STATIONS),
    site: random.pick(SITES),
    height: random.pick([15, 18, 24, 27, 30, 33, 36, 42]),
    width: random.pick([12, 14, 16, 18, 24]),
  }),
  units: { height: 'm', width: 'm' },
  prefixes: { site: 'terrain' },
  figure: ({ height, width }) => ({
    kind: 'building',
    storeys: height / 3,
    height,
    width,
    action: 'wind',
    sides: 4,
  }),
  work(sheet, { place, site, height, width }) {
    const gust = sheet.lookUp(stationTable, place, 'gust');
    sheet.solve(
      wind,
      { gust, site, height, width },
      {
        ask: {
          designSpeed: 'design-speeds.value',
          dynamicPressure: 'wind-dynamic-pressure',
          heightFactor: 'wind-height-factor',
          topPressure: 'wind-pressure',
        },
        slips: windSlips(gust, height, width),
        skip: ['base-pressure'],
        hold: { heightFactor: ['plan-shapes', 'wind-sites'] },
        until: 'wind-pressure',
      },
    );
  },
});

const windTower = generator({
  id: 'wind-polygon',
  lesson: 'actions/wind',
  draw: (random) => ({
    place: random.pick(STATIONS),
    site: random.pick(SITES),
    sides: random.pick([6, 8, 10, 12, 16]),
    height: random.between(22, 32, 2),
    width: random.between(9, 12),
  }),
  units: { height: 'm', width: 'm' },
  prefixes: { site: 'terrain' },
  figure: ({ height, width, sides }) => ({
    kind: 'building',
    storeys: 1,
    height,
    width,
    action: 'wind',
    sides,
  }),
  work(sheet, { place, site, sides, height, width }) {
    const gust = sheet.lookUp(stationTable, place, 'gust');
    const shape = sheet.errs('taken-as-rectangle') ? 4 : sides;
    sheet.solve(
      wind,
      { gust, site, sides: shape, height, width },
      {
        ask: {
          dynamicPressure: 'wind-dynamic-pressure',
          shapeFactor: ['plan-shapes.value', 'plan-shapes'],
          topPressure: 'wind-pressure',
        },
        slips: windSlips(gust, height, width),
        skip: [...UNCHECKED, 'base-pressure'],
        until: 'wind-pressure',
      },
    );
  },
});

const windOverturning = generator({
  id: 'wind-overturning',
  lesson: 'actions/wind',
  draw: (random) => ({
    place: random.pick(STATIONS),
    site: random.pick(SITES),
    height: random.pick([6, 7, 8, 9]),
    width: random.pick([12, 14, 16, 18, 24, 30, 36]),
  }),
  units: { height: 'm', width: 'm' },
  prefixes: { site: 'terrain' },
  figure: ({ height, width }) => ({
    kind: 'building',
    storeys: 2,
    height,
    width,
    action: 'wind',
    sides: 4,
  }),
  work(sheet, { place, site, height, width }) {
    const gust = sheet.lookUp(stationTable, place, 'gust');
    const { baseShear: F } = sheet.solve(
      wind,
      { gust, site, height, width },
      {
        ask: {
          dynamicPressure: 'wind-dynamic-pressure',
          facadePressure: 'base-pressure',
          baseShear: 'wind-base-shear',
        },
        slips: {
          ...windSlips(gust, height, width),
          'height-formula-below-ten': [
            'base-pressure',
            (right) => right * valueOf(heightFactorFormula, { h: height }),
          ],
        },
        skip: LOW_BUILDING_SKIPS,
        until: 'wind-base-shear',
      },
    );
    const moment = sheet.apply(uniformOverturningFormula, { F, H: height });
    sheet.ask('overturning', sheet.errs('full-lever-arm') ? F * height : moment);
  },
});

const snowRoof = generator({
  id: 'snow-roof',
  lesson: 'actions/snow',
  draw: (random) => ({
    ...drawMountain(random),
    slope: random.pick([15, 20, 30, 32, 35, 38, 40]),
    spacing: random.between(2.5, 4, 0.5),
  }),
  units: { altitude: 'm', slope: 'deg', spacing: 'm' },
  figure: ({ slope, altitude }) => ({ kind: 'roof', slope, notes: [note('h', altitude, 'm')] }),
  work(sheet, { altitude, slope, spacing }) {
    const neighbour = altitude < 500 || altitude > 1500 ? 'upland' : 'foothill';
    const q = sheet.solve(
      snow,
      { altitude, slope },
      {
        ask: { flatSnow: 'snow-loads.value', roofSnow: 'snow-roof-load' },
        slips: {
          'wrong-altitude-band': [
            'snow-loads.value',
            () => misread(rowOf(snowTable, neighbour).cells.load, { h: altitude }),
          ],
          'slope-ignored': ['snow-slope-factor', () => 1],
        },
      },
    ).load;
    sheet.ask(
      'frameSnow',
      sheet.apply(stripLoadFormula, { q, s: spacing }, { symbols: { q: 'P_{s\\alpha}' } }),
    );
  },
});

const snowAndIce = generator({
  id: 'snow-and-ice',
  lesson: 'actions/snow',
  draw: (random) => ({
    place: random.pick(['slunfeh', 'bloudan', 'yabroud', 'suwayda']),
    depth: random.between(30, 90, 5),
    unitWeight: random.between(1.5, 3.5, 0.5),
    ice: random.between(2, 4),
  }),
  units: { depth: 'cm', unitWeight: 'kN/m3', ice: 'cm' },
  quotes: () => ({ iceWeight: { value: SNOW.ice, unit: 'kN/m3' } }),
  figure: ({ depth, ice }) => ({
    kind: 'roof',
    slope: 0,
    notes: [note('d_s', depth, 'cm'), note('d_i', ice, 'cm')],
  }),
  work(sheet, { depth, unitWeight, ice }) {
    const inputs = {
      depth: depth / 100,
      unitWeight,
      ice: sheet.errs('ice-left-out') ? 0 : ice / 100,
    };
    sheet.solve(snowDepth, inputs, { ask: { snowAndIce: 'snow-by-depth' } });
  },
});

const CLIMATES = {
  palmyra: 'dry',
  'deir-ez-zor': 'dry',
  homs: 'moderate',
  idlib: 'moderate',
  latakia: 'humid',
  tartus: 'humid',
} as const;

const jointLayout = generator({
  id: 'joint-layout',
  lesson: 'actions/other-actions',
  draw(random) {
    const place = random.pick(Object.keys(CLIMATES) as (keyof typeof CLIMATES)[]);
    return { place, climate: CLIMATES[place], length: random.between(54, 132, 2) };
  },
  accept({ climate, length }) {
    const spacing = numberAt(jointSpacingTable, climate, 'spacing');
    return isClearOf(length / spacing, 1, 2, 3, 4, 5);
  },
  units: { length: 'm' },
  work(sheet, { climate, length }) {
    const { blocks, joints } = sheet.solve(
      expansionJoints,
      { climate, length },
      {
        ask: { jointSpacing: 'joint-spacings' },
        slips: { 'blocks-rounded-down': ['joint-blocks', (right) => Math.max(1, right - 1)] },
        until: 'joint-count',
      },
    );
    const counted = sheet.errs('blocks-for-joints') ? blocks : joints;
    const n = sheet.ask('joints', counted) + 1;
    sheet.ask('blockLength', sheet.apply(blockLengthFormula, { L: length, n }));
  },
});

const castingDay = generator({
  id: 'casting-day',
  lesson: 'actions/other-actions',
  draw: (random) => ({
    place: random.pick(CITIES),
    thickness: random.between(14, 28, 2),
    sharing: random.pick([1, 2]),
    siteLoad: random.between(1.5, 3, 0.5),
    laterLoad: random.between(4, 6, 0.5),
  }),
  accept: ({ thickness, sharing, siteLoad, laterLoad }) =>
    isClearOf(
      solve(constructionStage, { thickness: thickness / 100, sharing, siteLoad, laterLoad }).outputs
        .ratio,
      1,
    ),
  units: { thickness: 'cm', siteLoad: 'kN/m2', laterLoad: 'kN/m2' },
  work(sheet, { thickness, sharing, siteLoad, laterLoad }) {
    const inputs = { thickness: thickness / 100, sharing, siteLoad, laterLoad };
    const { ratio } = sheet.solve(constructionStage, inputs, {
      ask: { castingLoad: 'casting-load', serviceLoad: 'service-load' },
      slips: { 'own-weight-left-out': ['casting-load', (right, input) => right - input('g')] },
    });
    sheet.choose('worseStage', ['casting', 'service'], ratio > 1 ? 'casting' : 'service');
  },
});

export const weatherProblems = [
  windSpeed,
  windPressure,
  windTower,
  windOverturning,
  snowRoof,
  snowAndIce,
  jointLayout,
  castingDay,
];
