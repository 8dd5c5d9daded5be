import { lateralAction } from '../../actions/lateral-action.ts';
import { liveLoadReduction, reductionTable } from '../../actions/live-load-reduction.ts';
import { occupancyLoad } from '../../actions/occupancy.ts';
import { snow } from '../../actions/snow.ts';
import { stationTable } from '../../actions/wind-speed.ts';
import { wind } from '../../actions/wind.ts';
import { numberAt, solve } from '../../calc/index.ts';
import { shrinkage } from '../../concrete/shrinkage.ts';
import { combinations } from '../../safety/combinations.ts';
import * as rules from '../../walls/code-rules.ts';
import { chooseArrangement } from '../../walls/reinforcement.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf } from '../random.ts';
import {
  axialStressFormula,
  columnForceFormula,
  stripLoadFormula,
  totalShorteningFormula,
} from '../statics.ts';
import { askEnvelope, askSpanLoads } from './beams-exact.ts';
import { askCreep, drawReadings } from './concrete.ts';
import { drawFloor, FLOOR_UNITS, layersOf, TILE_WEIGHT, weighFloor } from './floor.ts';
import { CITIES } from './settings.ts';
import { askHeaviest, askStrengthFactor, drawQuake, factorForce } from './strength.ts';
import { askAxialShare, drawWall, maxAxialOf, WALL_UNITS } from './walls.ts';
import { LOW_BUILDING_SKIPS, windSlips } from './weather.ts';

const tileWeight = { value: TILE_WEIGHT, unit: 'kN/m3' } as const;

const floorToBeam = generator({
  id: 'floor-to-beam',
  lesson: 'beams/pattern-loading',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    use: random.pick(['school-rooms', 'hotel-rooms', 'hospital-rooms']),
    ...drawFloor(random),
    span: random.between(5, 6.5, 0.5),
    spacing: random.between(3, 4, 0.5),
  }),
  units: { ...FLOOR_UNITS, span: 'm', spacing: 'm' },
  quotes: () => ({ tileWeight }),
  figure: ({ span, spacing }) => ({ kind: 'grid', across: span, along: spacing, carrier: 'beam' }),
  work(sheet, given) {
    const { use, span, spacing: s } = given;
    const onBeam = (part: string, q: number, from: string, result: string): number =>
      sheet.ask(part, sheet.apply(stripLoadFormula, { q, s }, { symbols: { q: from, result } }));
    sheet.lesson = 'actions/dead-loads';
    const G = onBeam('beamDead', weighFloor(sheet, given), 'g', 'G');
    sheet.lesson = 'actions/live-loads';
    const P = onBeam('beamLive', sheet.solve(occupancyLoad, { occupancy: use }).load, 'p', 'P');
    sheet.lesson = 'safety/load-combinations';
    const [w, g] = askSpanLoads(sheet, G, P);
    sheet.lesson = 'beams/pattern-loading';
    askEnvelope(sheet, { lengths: [span, span], full: [w, w], bare: [g, g], redistribution: 0 });
  },
});

const floorToColumn = generator({
  id: 'floor-to-column',
  lesson: 'safety/strength-reduction',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    ...drawFloor(random),
    levels: random.between(7, 9),
    area: random.between(10, 16),
    live: 2,
    side: random.between(450, 550, 50),
    fc: random.pick([25, 30]),
  }),
  units: { ...FLOOR_UNITS, area: 'm2', live: 'kN/m2', side: 'mm', fc: 'MPa' },
  quotes: () => ({ tileWeight }),
  figure: (floor) => ({ kind: 'layers', layers: layersOf(floor) }),
  work(sheet, given) {
    const { levels, area, live, side, fc } = given;
    sheet.lesson = 'actions/dead-loads';
    const values = { n: levels, A: area, q: weighFloor(sheet, given) };
    const G = sheet.ask(
      'columnDead',
      sheet.apply(columnForceFormula, values, { symbols: { q: 'g', result: 'N_G' } }),
    );
    sheet.lesson = 'actions/live-loads';
    sheet.tables.add(reductionTable);
    const { total } = sheet.solve(
      liveLoadReduction,
      { levels, area, roofLive: live, floorLive: live },
      {
        ask: { footingLive: 'reduced-live-load' },
        slips: { 'not-reduced': ['reduction-factor-sum', () => levels - 1] },
        skip: ['unreduced-live-load', 'live-load-saving'],
      },
    );
    sheet.lesson = 'safety/load-combinations';
    const Nu = factorForce(sheet, G, total);
    sheet.lesson = 'safety/strength-reduction';
    askStrengthFactor(sheet, Nu, fc, side ** 2);
  },
});

const columnInTime = generator({
  id: 'column-in-time',
  lesson: 'concrete/creep',
  crossLesson: true,
  draw: (random) => ({
    place: random.pick(CITIES),
    levels: random.between(8, 12),
    area: random.between(16, 24, 2),
    sustained: random.between(9, 12),
    side: random.between(450, 600, 50),
    height: random.between(4, 6, 0.5),
    fc: random.pick([25, 28, 30]),
    kc: random.between(1.6, 2.6, 0.1),
    ka: 1,
    ...drawReadings(random),
    basic: random.between(3, 4.5, 0.5),
    steel: random.between(1, 2, 0.5),
  }),
  accept: ({ levels, area, sustained, side, fc }) =>
    (1000 * levels * area * sustained) / side ** 2 < 0.4 * fc,
  units: { area: 'm2', sustained: 'kN/m2', side: 'mm', height: 'm', fc: 'MPa', steel: '%' },
  quotes: ({ basic }) => ({ basic: basic / 1e4 }),
  figure: ({ height, side, fc, steel }) => ({
    kind: 'column',
    height,
    notes: [note('a', side, 'mm'), note("f'_c", fc, 'MPa'), note('\\mu', steel, '%')],
  }),
  work(sheet, given) {
    const { levels, area, sustained, side, height, basic, steel, kb, kd, kt } = given;
    sheet.lesson = 'actions/overview';
    const N = sheet.apply(columnForceFormula, { n: levels, A: area, q: sustained });
    const stress = sheet.ask('sustainedStress', sheet.apply(axialStressFormula, { N, a: side }));
    sheet.lesson = 'concrete/creep';
    const loaded = askCreep(
      sheet,
      { ...given, stress },
      {
        elasticStrain: 'elastic-strain',
        creepCoefficient: 'creep-coefficient',
        creepShortening: 'creep-shortening',
      },
    );
    sheet.lesson = 'concrete/shrinkage';
    const inputs = {
      basic: basic / 1e4,
      steelRatio: steel / 100,
      length: height * 1000,
      kb,
      kd,
      kt,
    };
    const dried = sheet.solve(shrinkage, inputs, {
      ask: { shrinkageShortening: 'shrinkage-shortening' },
      slips: { 'steel-factor-left-out': ['shrinkage-steel-factor', () => 1] },
    }).shortening;
    sheet.ask('totalShortening', sheet.apply(totalShorteningFormula, { loaded, dried }));
  },
});

const mountainHotel = generator({
  id: 'mountain-hotel',
  lesson: 'actions/other-actions',
  crossLesson: true,
  draw: (random) => ({
    altitude: random.between(1100, 1340, 20),
    slope: random.pick([30, 35, 40]),
    site: random.pick(['exposed', 'normal']),
    height: random.pick([7, 8, 9]),
    width: random.pick([14, 16, 18, 24, 28]),
    seismic: random.between(120, 420, 20),
  }),
  accept({ site, height, width, seismic }) {
    const gust = numberAt(stationTable, 'slunfeh', 'gust');
    const share = seismic / solve(wind, { gust, site, height, width }).outputs.baseShear;
    return isClearOf(share, 1) && share > 0.6 && share < 1.6;
  },
  units: { altitude: 'm', slope: 'deg', height: 'm', width: 'm', seismic: 'kN' },
  prefixes: { site: 'terrain' },
  figure: ({ slope, altitude, height, width }) => ({
    kind: 'roof',
    slope,
    notes: [note('h', altitude, 'm'), note('H', height, 'm'), note('D', width, 'm')],
  }),
  work(sheet, { altitude, slope, site, height, width, seismic }) {
    sheet.lesson = 'actions/snow';
    sheet.solve(
      snow,
      { altitude, slope },
      {
        ask: { flatSnow: 'snow-loads.value', roofSnow: 'snow-roof-load' },
        slips: { 'slope-ignored': ['snow-slope-factor', () => 1] },
      },
    );
    sheet.lesson = 'actions/wind';
    const gust = sheet.lookUp(stationTable, 'slunfeh', 'gust');
    const { baseShear } = sheet.solve(
      wind,
      { gust, site, height, width },
      {
        ask: {
          dynamicPressure: 'wind-dynamic-pressure',
          facadePressure: 'base-pressure',
          baseShear: 'wind-base-shear',
        },
        slips: windSlips(gust, height, width),
        skip: LOW_BUILDING_SKIPS,
        until: 'wind-base-shear',
      },
    );
    sheet.lesson = 'actions/other-actions';
    sheet.solve(
      lateralAction,
      { wind: baseShear, seismic },
      {
        ask: { lateralForce: 'worse-lateral-action' },
        slips: { 'wind-added-to-earthquake': ['worse-lateral-action', () => baseShear + seismic] },
      },
    );
  },
});

const wallUnderQuake = generator({
  id: 'wall-under-earthquake',
  lesson: 'walls/reinforcement',
  crossLesson: true,
  draw: (random) => ({
    ...drawWall(random),
    dead: random.between(1500, 5000, 100),
    live: random.between(500, 1200, 100),
    seismic: random.between(200, 800, 100),
    ...drawQuake(random),
    moment: random.between(1500, 9000, 250),
    balanced: random.between(0.7, 1.6, 0.1),
  }),
  accept(given) {
    const { dead, live, seismic, ca, importance, rho, moment, balanced, length } = given;
    const Nu = solve(combinations, { dead, live, seismic, ca, importance, rho, snow: 0 }).outputs
      .seismicMax;
    const [share, e] = [Nu / maxAxialOf(given), moment / Nu];
    const isLikely =
      Math.abs((1000 * balanced) / length - 0.33) < 0.04 &&
      live < 0.4 * dead &&
      e < 1.35 * balanced;
    return (
      isLikely &&
      isClearOf(e, balanced) &&
      isClearOf(share, 0.5) &&
      share > 0.25 &&
      share < (e > balanced ? 0.45 : 0.75)
    );
  },
  units: { ...WALL_UNITS, dead: 'kN', live: 'kN', seismic: 'kN', moment: 'kN.m', balanced: 'm' },
  figure: ({ length, thickness, moment, balanced }) => ({
    kind: 'wall',
    length,
    thickness,
    notes: [note('M_u', moment, 'kN.m'), note('e_b', balanced, 'm')],
  }),
  work(sheet, given) {
    sheet.lesson = 'safety/load-combinations';
    const Nu = askHeaviest(sheet, given);
    sheet.lesson = 'walls/reinforcement';
    const r = askAxialShare(sheet, given, Nu);
    const e = sheet.ask(
      'eccentricity',
      sheet.apply(rules.eccentricityFormula, { Mu: given.moment, Nu }),
    );
    sheet.choose(
      'arrangement',
      ['uniform', 'compression', 'bending'],
      chooseArrangement(e, given.balanced, r, sheet),
    );
  },
});

export const crossLessonProblems = [
  mountainHotel,
  columnInTime,
  floorToColumn,
  floorToBeam,
  wallUnderQuake,
];
