import { SNOW, snowDepth } from '../../../actions/snow-depth.ts';
import { snow, snowTable } from '../../../actions/snow.ts';
import { rowOf } from '../../../calc/index.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Random } from '../../random.ts';
import { stripLoadFormula } from '../../statics.ts';
import { misread } from './misread.ts';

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

export const snowProblems = [snowRoof, snowAndIce];
