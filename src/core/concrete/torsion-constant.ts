import {
  calculator,
  condition,
  formula,
  lecture,
  numberInput,
  variable,
  type Working,
} from '../calc/index.ts';

const source = lecture('6-2');
export const sectionWidth = variable('concrete.width', 'b', 'mm');
export const sectionDepth = variable('concrete.depth', 'h', 'mm');
const shortSide = variable('torsion-constant.short', 'x', 'mm');
const longSide = variable('torsion-constant.long', 'y', 'mm');
const constant = variable('torsion-constant.constant', 'J', 'mm4');

export const shortSideFormula = formula({
  id: 'torsion-short-side',
  result: shortSide,
  expression: 'min(b, h)',
  where: { b: sectionWidth, h: sectionDepth },
  source,
});

export const longSideFormula = formula({
  id: 'torsion-long-side',
  result: longSide,
  expression: 'max(b, h)',
  where: { b: sectionWidth, h: sectionDepth },
  source,
});

export const torsionConstantFormula = formula({
  id: 'torsion-constant',
  result: constant,
  expression: '(1 - 0.63 * (x / y)) * (x ** 3 * y / 3)',
  where: { x: shortSide, y: longSide },
  source,
  validity: [condition('x <= y', { x: shortSide, y: longSide })],
});

/** J of a rectangle in mm⁴, from its sides in mm in either order. */
export function torsionConstantOf(b: number, h: number, work: Working): number {
  const x = work.apply(shortSideFormula, { b, h });
  const y = work.apply(longSideFormula, { b, h });
  return work.apply(torsionConstantFormula, { x, y });
}

export const torsionConstant = calculator({
  id: 'torsion-constant',
  lesson: 'concrete/elastic-properties',
  inputs: {
    width: numberInput(sectionWidth, { min: 1, max: 50000, default: 300, slider: [100, 1000, 10] }),
    depth: numberInput(sectionDepth, { min: 1, max: 50000, default: 600, slider: [100, 1000, 10] }),
  },
  outputs: { constant },
  run: ({ width, depth }, work) => ({
    outputs: { constant: torsionConstantOf(width, depth, work) },
  }),
});
