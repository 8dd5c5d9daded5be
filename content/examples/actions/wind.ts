import { heightFactorAt } from '#core/actions/wind-pressure.ts';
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

const { height, width } = tower.inputs;
const { basePressure, baseShear, overturning } = tower.outputs;
const strip = (from: number, to: number): number =>
  basePressure * heightFactorAt((from + to) / 2) * width * (to - from);

/** The hand method: each strip takes the pressure at its middle. */
export const shearByStrips = strip(0, 10) + strip(10, height);
export const resultantLevel = overturning / baseShear;
