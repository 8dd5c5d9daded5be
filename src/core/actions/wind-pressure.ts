import { condition, formula, holds, lecture, table, valueOf, variable } from '../calc/index.ts';
import { dynamicPressure, height, width } from './wind-speed.ts';

const source = lecture('6-1-5');
export const sides = variable('wind.sides', 'n');
export const shapeFactor = variable('wind.shapeFactor', '\\alpha_0');
export const siteFactor = variable('wind.siteFactor', 'K_s');
export const heightFactor = variable('wind.heightFactor', 'K_h');
export const pressure = variable('wind.pressure', 'W_e', 'kN/m2');
export const level = variable('wind.level', 'h', 'm');

export const polygonFormula = formula({
  id: 'wind-polygon',
  result: shapeFactor,
  expression: '1.05 - 0.02 * n',
  where: { n: sides },
  source,
});

export const shapeTable = table({
  id: 'plan-shapes',
  number: '6-6',
  source,
  columns: { factor: shapeFactor },
  rows: [
    { id: 'rectangle', when: condition('3 <= n <= 4', { n: sides }), cells: { factor: 1.3 } },
    { id: 'pentagon', when: condition('n == 5', { n: sides }), cells: { factor: 1.05 } },
    {
      id: 'polygon',
      when: condition('5 < n <= 20', { n: sides }),
      cells: { factor: polygonFormula },
    },
    { id: 'circle', when: condition('n > 20', { n: sides }), cells: { factor: 0.65 } },
  ],
});

export const siteTable = table({
  id: 'wind-sites',
  number: '6-7',
  source,
  columns: { factor: siteFactor },
  rows: [
    { id: 'exposed', note: 'exposed', cells: { factor: 1.3 } },
    { id: 'normal', note: 'normal', cells: { factor: 1 } },
    { id: 'sheltered', note: 'sheltered', cells: { factor: 0.8 } },
  ],
});

export const isAboveTenMetres = condition('h >= 10', { h: level });
export const isLowRise = condition('H <= 50', { H: height });
export const isStocky = condition('H / D <= 4', { H: height, D: width });

export const heightFactorFormula = formula({
  id: 'wind-height-factor',
  result: heightFactor,
  expression: '2.5 * (1 - 42 / (h + 60))',
  where: { h: level },
  source,
  validity: [isAboveTenMetres],
});

/** K_h at `h` metres above the ground: 1 over the lowest ten. */
export function heightFactorAt(h: number): number {
  return holds(isAboveTenMetres, { h }) ? valueOf(heightFactorFormula, { h }) : 1;
}

export const pressureFormula = formula({
  id: 'wind-pressure',
  result: pressure,
  expression: 'a0 * Kh * Ks * Wd',
  where: { a0: shapeFactor, Kh: heightFactor, Ks: siteFactor, Wd: dynamicPressure },
  source,
  validity: [isLowRise, isStocky],
});
