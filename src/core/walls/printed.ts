import { condition, table, wallPaper } from '../calc/index.ts';
import { axialRatio } from './code-rules.ts';
import {
  ductility,
  PAPER_YIELD_CURVATURE,
  peakMoment,
  ultimateCurvature,
  yieldCurvature,
} from './curve.ts';
import { length, ratio } from './variables.ts';

/* The paper's results as printed. Nothing is computed from them. Each row's id is the value studied. */

/** Short headings, so that five columns fit a phone. */
const columns = {
  yieldCurvature: { ...yieldCurvature, key: 'wall.printedYield' },
  ultimateCurvature: { ...ultimateCurvature, key: 'wall.printedUltimate' },
  ductility: { ...ductility, key: 'wall.printedDuctility' },
};

export const uniformSteelTable = table({
  id: 'wall-paper-ratios',
  number: '1',
  source: wallPaper('5'),
  unlabelled: true,
  columns,
  rows: (
    [
      [0.2, 0.01907, 9.1],
      [0.4, 0.01628, 7.8],
      [0.6, 0.01348, 6.4],
      [0.8, 0.01167, 5.6],
      [1, 0.01069, 5.1],
      [1.5, 0.00883, 4.2],
      [2, 0.00696, 3.3],
    ] as const
  ).map(([value, ultimateCurvature, ductility]) => ({
    id: String(value),
    when: condition(`ratio == ${value}`, { ratio }),
    cells: { yieldCurvature: 0.00209, ultimateCurvature, ductility },
  })),
});

/** At r = 0.5 the paper prints dashes for the ultimate curvature and the ductility. */
export const axialLoadTable = table<string, string>({
  id: 'wall-paper-loads',
  number: '2',
  source: wallPaper('6'),
  unlabelled: true,
  columns: { ...columns, peakMoment: { ...peakMoment, key: 'wall.printedStrength' } },
  rows: (
    [
      [0, { ultimateCurvature: 0.0367, ductility: 17.5, peakMoment: 1800 }],
      [0.1, { ultimateCurvature: 0.0147, ductility: 7, peakMoment: 3716 }],
      [0.2, { ultimateCurvature: 0.0094, ductility: 4.5, peakMoment: 5386 }],
      [0.35, { ultimateCurvature: 0.0052, ductility: 2.5, peakMoment: 7348 }],
      [0.5, { peakMoment: 8418 }],
    ] as const
  ).map(([value, cells]) => ({
    id: String(value),
    when: condition(`r == ${value}`, { r: axialRatio }),
    cells: { yieldCurvature: PAPER_YIELD_CURVATURE, ...cells },
  })),
});

export const wallLengthTable = table({
  id: 'wall-paper-lengths',
  number: '3',
  source: wallPaper('7'),
  unlabelled: true,
  columns,
  rows: (
    [
      [3, 0.021, 10],
      [5, 0.0125, 6],
      [7, 0.0089, 4.2],
    ] as const
  ).map(([value, ultimateCurvature, ductility]) => ({
    id: String(value),
    when: condition(`L == ${value}`, { L: { ...length, unit: 'm' } }),
    cells: { yieldCurvature: PAPER_YIELD_CURVATURE, ultimateCurvature, ductility },
  })),
});
