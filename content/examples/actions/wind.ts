import { stationTable } from '#core/actions/wind-speed.ts';
import { wind } from '#core/actions/wind.ts';
import { numberAt, solve } from '#core/calc/index.ts';

export const tower = solve(wind, {
  gust: numberAt(stationTable, 'tartus', 'gust'),
  height: 30,
  width: 18,
  sides: 4,
  site: 'exposed',
});
