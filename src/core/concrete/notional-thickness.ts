import type { Formula } from '../calc/formula.ts';
import {
  calculator,
  formula,
  lecture,
  message,
  numberInput,
  rowInput,
  table,
  variable,
} from '../calc/index.ts';
import type { NumberInput } from '../calc/input.ts';
import type { Variable } from '../calc/variable.ts';
import { sectionDepth, sectionWidth } from './torsion-constant.ts';

const source = lecture('6-3-2');
const notionalSize = variable('notional-thickness.size', 'd_m', 'mm');
const radius = variable('notional-thickness.radius', 'R', 'mm');
const wall = variable('notional-thickness.wall', 'e', 'mm');
const side = variable('notional-thickness.side', 'a', 'mm');
const thickness = variable('notional-thickness.thickness', 't', 'mm');

export const notionalThicknessFormula = formula({
  id: 'notional-thickness',
  result: notionalSize,
  expression: 'A / (0.5 * u)',
  where: {
    A: variable('notional-thickness.area', 'A_c', 'mm2'),
    u: variable('notional-thickness.perimeter', 'u', 'mm'),
  },
  source,
});

function ofShape(shape: string, expression: string, where: Record<string, Variable>): Formula {
  return formula({ id: `notional-${shape}`, result: notionalSize, expression, where, source });
}

/** Each shape's rule, whose names are the calculator's inputs. Every face is exposed. */
export const shapeRules = {
  circle: ofShape('circle', 'radius', { radius }),
  ring: ofShape('ring', 'wall', { wall }),
  square: ofShape('square', '0.5 * side', { side }),
  rectangle: ofShape('rectangle', 'width * depth / (width + depth)', {
    width: sectionWidth,
    depth: sectionDepth,
  }),
  slab: ofShape('slab', 'thickness', { thickness }),
};

type Shape = keyof typeof shapeRules;

export const notionalTable = table({
  id: 'notional-shapes',
  number: '6-10',
  source,
  columns: { size: notionalSize },
  rows: Object.entries(shapeRules).map(([id, size]) => ({
    id: id as Shape,
    note: id,
    cells: { size },
  })),
});

function dimension(of: Variable, initial: number, from: number, to: number): NumberInput {
  return numberInput(of, { min: 1, max: 50000, default: initial, slider: [from, to, 10] });
}

export const notionalThickness = calculator({
  id: 'notional-thickness',
  lesson: 'concrete/shrinkage',
  inputs: {
    shape: rowInput(notionalTable, 'rectangle'),
    width: dimension(sectionWidth, 300, 100, 1000),
    depth: dimension(sectionDepth, 600, 100, 800),
    side: dimension(side, 600, 100, 800),
    radius: dimension(radius, 250, 100, 400),
    wall: dimension(wall, 150, 50, 300),
    thickness: dimension(thickness, 150, 60, 400),
  },
  outputs: { notionalSize },
  run({ shape, ...sizes }, work) {
    const params = { shape: message(`${notionalTable.id}.${shape}`) };
    work.branch({ key: 'notional-thickness.row', params, source });
    return { outputs: { notionalSize: work.apply(shapeRules[shape], sizes) } };
  },
});
