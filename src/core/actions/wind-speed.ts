import { condition, formula, lecture, table, variable } from '../calc/index.ts';
import type { Row } from '../calc/table.ts';

const source = lecture('6-1-5');
export const gust = variable('wind.gust', 'V_k', 'm/s');
export const height = variable('wind.height', 'H', 'm');
export const width = variable('wind.width', 'D', 'm');
export const designSpeed = variable('wind.designSpeed', 'V', 'm/s');
export const dynamicPressure = variable('wind.dynamicPressure', 'W_d', 'kN/m2');
export const threeSecondGust = variable('wind.threeSecondGust', 'V_{3s}', 'm/s');
const facade = variable('wind.facade', 'b', 'm');

export const stationTable = table({
  id: 'wind-stations',
  number: '6-4',
  source,
  columns: { gust },
  rows: [
    { id: 'damascus', cells: { gust: 48 } },
    { id: 'aleppo', cells: { gust: 40 } },
    { id: 'hama', cells: { gust: 46 } },
    { id: 'tartus', cells: { gust: 44 } },
    { id: 'slunfeh', cells: { gust: 58 } },
    { id: 'latakia', cells: { gust: 42 } },
    { id: 'homs', cells: { gust: 50 } },
  ],
});

const zoneGust = { ...gust, key: 'wind-zones.gust' };

/** As printed. Its pressures are V²/16 kgf/m², about 2% above the formula's, and enter no calculation. */
export const zoneTable = table({
  id: 'wind-zones',
  number: '6-5',
  source,
  columns: { kmh: { ...zoneGust, unit: 'km/h' }, gust: zoneGust, pressure: dynamicPressure },
  rows: [
    { id: 'first', cells: { kmh: 175, gust: 48.6, pressure: 1.48 } },
    { id: 'second', cells: { kmh: 150, gust: 41.6, pressure: 1.08 } },
    { id: 'third', cells: { kmh: 125, gust: 34.7, pressure: 0.75 } },
    { id: 'fourth', cells: { kmh: 100, gust: 27.8, pressure: 0.48 } },
  ],
});

export const facadeFormula = formula({
  id: 'wind-facade',
  result: facade,
  expression: 'max(H, D)',
  where: { H: height, D: width },
  source,
});

const speedRow = <Id extends string>(
  id: Id,
  when: string,
  expression: string,
): Row<Id, 'speed'> => ({
  id,
  when: condition(when, { b: facade }),
  cells: {
    speed: formula({
      id: `wind-speed-${id}`,
      result: designSpeed,
      expression,
      where: { Vk: gust },
      source,
    }),
  },
});

/** Entered with `b`, the facade's larger dimension, and `Vk`. */
export const designSpeedTable = table({
  id: 'design-speeds',
  source,
  unlabelled: true,
  columns: { speed: designSpeed },
  rows: [
    speedRow('small', 'b <= 10', 'Vk'),
    speedRow('medium', '10 < b < 20', 'Vk / 1.35'),
    speedRow('large', 'b >= 20', 'Vk / 1.45'),
  ],
});

export const dynamicPressureFormula = formula({
  id: 'wind-dynamic-pressure',
  result: dynamicPressure,
  expression: 'V ** 2 / 1630',
  where: { V: designSpeed },
  source,
});

/** The speed that the code's second method starts from. The two methods are never mixed. */
export const threeSecondGustFormula = formula({
  id: 'wind-three-second-gust',
  result: threeSecondGust,
  expression: '1.15 * Vk',
  where: { Vk: gust },
  source,
});
