import { lateralAction } from '../../../actions/lateral-action.ts';
import { snow } from '../../../actions/snow.ts';
import { stationTable } from '../../../actions/wind-speed.ts';
import { wind } from '../../../actions/wind.ts';
import { numberAt, solve } from '../../../calc/index.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { askLowBaseShear } from '../actions/wind.ts';

export const mountainHotel = generator({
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
    const baseShear = askLowBaseShear(sheet, { gust, site, height, width });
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
