import { heightFactorFormula } from '../../../actions/wind-pressure.ts';
import { designSpeedTable, stationTable } from '../../../actions/wind-speed.ts';
import { wind } from '../../../actions/wind.ts';
import { rowOf, valueOf } from '../../../calc/index.ts';
import type { Figure } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { uniformOverturningFormula } from '../../statics.ts';
import { misread } from './misread.ts';

const STATIONS = ['damascus', 'aleppo', 'hama', 'tartus', 'latakia', 'homs'] as const;

const SITES = ['exposed', 'normal', 'sheltered'] as const;

function windSlips(gust: number, height: number, width: number): Plan['slips'] {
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

/** Asks for the base shear of a building under ten metres, and returns it. */
export function askLowBaseShear(
  sheet: Sheet,
  given: { gust: number; site: (typeof SITES)[number]; height: number; width: number },
  moreSlips?: Plan['slips'],
): number {
  return sheet.solve(wind, given, {
    ask: {
      dynamicPressure: 'wind-dynamic-pressure',
      facadePressure: 'base-pressure',
      baseShear: 'wind-base-shear',
    },
    slips: { ...windSlips(given.gust, given.height, given.width), ...moreSlips },
    // The pressure is uniform, so the top needs no line of its own.
    skip: [...UNCHECKED, 'wind.low', 'wind-pressure', 'wind-low-moment'],
    until: 'wind-base-shear',
  }).baseShear;
}

function inWind(storeys: number, height: number, width: number, sides?: number): Figure {
  return { kind: 'building', storeys, height, width, action: 'wind', sides };
}

const windSpeed = generator({
  id: 'wind-speed',
  lesson: 'actions/wind',
  draw: (random) => ({
    gust: random.between(28, 58),
    height: random.pick([12, 15, 18, 24, 27, 30]),
    width: random.pick([9, 12, 14, 16, 22, 26]),
  }),
  units: { gust: 'm/s', height: 'm', width: 'm' },
  figure: ({ height, width }) => inWind(height / 3, height, width),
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
  figure: ({ height, width }) => inWind(height / 3, height, width, 4),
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
  figure: ({ height, width, sides }) => inWind(1, height, width, sides),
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
  figure: ({ height, width }) => inWind(2, height, width, 4),
  work(sheet, { place, site, height, width }) {
    const gust = sheet.lookUp(stationTable, place, 'gust');
    const F = askLowBaseShear(
      sheet,
      { gust, site, height, width },
      {
        'height-formula-below-ten': [
          'base-pressure',
          (right) => right * valueOf(heightFactorFormula, { h: height }),
        ],
      },
    );
    const moment = sheet.apply(uniformOverturningFormula, { F, H: height });
    sheet.ask('overturning', sheet.errs('full-lever-arm') ? F * height : moment);
  },
});

export const windProblems = [windSpeed, windPressure, windTower, windOverturning];
