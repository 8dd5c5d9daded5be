import { choiceInput, listInput, numberInput, variable } from '../calc/index.ts';
import type { ValuesOf } from '../calc/input.ts';
import { barsByDiameter, barsByRatio, barsWithBoundaries, checkBarsInside } from './layout.ts';
import { fc, fy } from './materials.ts';
import type { Bar, Wall } from './section.ts';
import { axial, boundaryLength, boundaryRatio, length, ratio, thickness } from './variables.ts';

export const MOST_BARS = 500;

/** The inputs that describe a wall. The defaults are the wall of the paper's Table 2. */
export const wallInputs = {
  length: numberInput(length, { min: 300, max: 20_000, default: 3000, slider: [1500, 7000, 100] }),
  thickness: numberInput(thickness, { min: 80, max: 2000, default: 300, slider: [150, 500, 10] }),
  fc: numberInput(fc, { min: 5, max: 120, default: 25, slider: [15, 50, 1] }),
  fy: numberInput(fy, { min: 150, max: 1000, default: 360, slider: [240, 520, 10] }),
  axial: numberInput(axial, { min: -1e6, max: 1e6, default: 1000, slider: [-500, 12_000, 50] }),
  layout: choiceInput('wall.layout', ['diameter', 'ratio', 'boundary', 'list'], 'diameter'),
  diameter: numberInput(variable('wall.diameter', 'd_b', 'mm'), {
    min: 4,
    max: 50,
    default: 12,
    slider: [8, 32, 2],
  }),
  spacing: numberInput(variable('wall.spacing', 's', 'mm'), {
    min: 50,
    max: 1000,
    default: 250,
    slider: [100, 400, 10],
  }),
  ratio: numberInput(ratio, { min: 0.01, max: 8, default: 0.2, slider: [0.1, 2.5, 0.05] }),
  boundaryLength: numberInput(boundaryLength, {
    min: 120,
    max: 10_000,
    default: 600,
    slider: [300, 1400, 50],
  }),
  boundaryRatio: numberInput(boundaryRatio, {
    min: 0.01,
    max: 10,
    default: 1,
    slider: [0.5, 4, 0.1],
  }),
  bars: listInput(
    'wall.bars',
    {
      x: numberInput(variable('wall.barPosition', 'x', 'mm'), {
        min: 0,
        max: 20_000,
        default: 1000,
        slider: [0, 7000, 10],
      }),
      area: numberInput(variable('wall.barArea', 'A', 'mm2'), {
        min: 1,
        max: 1e5,
        default: 400,
        slider: [50, 4000, 10],
      }),
    },
    {
      min: 1,
      max: MOST_BARS,
      default: [
        { x: 50, area: 600 },
        { x: 1500, area: 400 },
        { x: 2950, area: 1800 },
      ],
    },
  ),
};

export type WallValues = ValuesOf<typeof wallInputs>;

function barsOf(values: WallValues): readonly Bar[] {
  switch (values.layout) {
    case 'diameter':
      return barsByDiameter(values, values.diameter);
    case 'ratio':
      return barsByRatio(values, values.ratio);
    case 'boundary':
      return barsWithBoundaries(values, values.ratio, {
        length: values.boundaryLength,
        ratio: values.boundaryRatio,
      });
    case 'list':
      checkBarsInside(values.bars, values.length);
      return values.bars;
  }
}

/** A wall as it is drawn: with the length of its boundary columns, if it has them. */
export interface DetailedWall extends Wall {
  readonly boundaryLength?: number;
}

export function wallOf(values: WallValues): DetailedWall {
  const { length, thickness, fc, fy, axial, layout } = values;
  const boundaryLength = layout === 'boundary' ? values.boundaryLength : undefined;
  return { length, thickness, fc, fy, axial, bars: barsOf(values), boundaryLength };
}
