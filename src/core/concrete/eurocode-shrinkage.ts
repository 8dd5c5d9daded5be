import {
  condition,
  eurocode,
  formula,
  table,
  type Evaluator,
  type Working,
} from '../calc/index.ts';
import type { Formula } from '../calc/formula.ts';
import { eurocodeVariable, fck, fcm, h0, RH, t, ts } from './eurocode-concrete.ts';

const source = eurocode('3.1.4');
const kh = eurocodeVariable('sizeFactor', 'k_h');
const bRH = eurocodeVariable('drynessFactor', '\\beta_{RH}');
const ecd0 = eurocodeVariable('basicDrying', '\\varepsilon_{cd,0}');
const td = eurocodeVariable('daysDrying', 't_d', 'day');
const bds = eurocodeVariable('dryingProgress', '\\beta_{ds}');
const ecd = eurocodeVariable('drying', '\\varepsilon_{cd}');
const bas = eurocodeVariable('autogenousProgress', '\\beta_{as}');
const eca = eurocodeVariable('autogenous', '\\varepsilon_{ca}');
export const totalShrinkage = eurocodeVariable('shrinkage', '\\varepsilon_{cs}');

function interpolation(id: string, expression: string): Formula {
  return formula({ id: `ec2-size-${id}`, result: kh, expression, where: { h0 }, source });
}

/** Table 3.3 gives 1, 0.85, 0.75 and 0.7 at 100, 200, 300 and 500 mm. These are the lines between them. */
export const sizeFactorTable = table({
  id: 'ec2-size-factors',
  source,
  unlabelled: true,
  columns: { factor: kh },
  rows: [
    { id: 'thinnest', when: condition('h0 <= 100', { h0 }), cells: { factor: 1 } },
    {
      id: 'thin',
      when: condition('100 < h0 <= 200', { h0 }),
      cells: { factor: interpolation('thin', '1 - 0.15 * ((h0 - 100) / 100)') },
    },
    {
      id: 'medium',
      when: condition('200 < h0 <= 300', { h0 }),
      cells: { factor: interpolation('medium', '0.85 - 0.1 * ((h0 - 200) / 100)') },
    },
    {
      id: 'thick',
      when: condition('300 < h0 < 500', { h0 }),
      cells: { factor: interpolation('thick', '0.75 - 0.05 * ((h0 - 300) / 200)') },
    },
    { id: 'thickest', when: condition('h0 >= 500', { h0 }), cells: { factor: 0.7 } },
  ],
});

export const drynessFormula = formula({
  id: 'ec2-dryness',
  result: bRH,
  expression: '1.55 * (1 - (RH / 100) ** 3)',
  where: { RH },
  source: eurocode('B.2'),
});

/** For class N cement: 660 is 220 + 110 × 4, and 0.012 is 0.12 / 10 MPa. */
export const basicDryingFormula = formula({
  id: 'ec2-basic-drying',
  result: ecd0,
  expression: '0.85 * 660e-6 * exp(-0.012 * fcm) * bRH',
  where: { fcm, bRH },
  source: eurocode('B.2'),
});

export const daysDryingFormula = formula({
  id: 'ec2-days-drying',
  result: td,
  expression: 'max(t - ts, 0)',
  where: { t, ts },
  source,
});

export const dryingProgressFormula = formula({
  id: 'ec2-drying-progress',
  result: bds,
  expression: 'td / (td + 0.04 * h0 ** 1.5)',
  where: { td, h0 },
  source,
});

export const dryingFormula = formula({
  id: 'ec2-drying',
  result: ecd,
  expression: 'bds * kh * ecd0',
  where: { bds, kh, ecd0 },
  source,
});

export const autogenousProgressFormula = formula({
  id: 'ec2-autogenous-progress',
  result: bas,
  expression: '1 - exp(-0.2 * sqrt(t))',
  where: { t },
  source,
});

export const autogenousFormula = formula({
  id: 'ec2-autogenous',
  result: eca,
  expression: 'bas * 2.5e-6 * (fck - 10)',
  where: { bas, fck },
  source,
});

export const totalShrinkageFormula = formula({
  id: 'ec2-shrinkage',
  result: totalShrinkage,
  expression: 'ecd + eca',
  where: { ecd, eca },
  source,
});

/** What fixes the course of shrinkage in time. */
export type ShrinkageLaw = Readonly<Record<'fck' | 'h0' | 'ts' | 'kh' | 'ecd0', number>>;

export function shrinkageLaw(
  { fck, fcm, RH, h0, ts }: Record<'fck' | 'fcm' | 'RH' | 'h0' | 'ts', number>,
  work: Working,
): ShrinkageLaw {
  const bRH = work.apply(drynessFormula, { RH });
  const ecd0 = work.apply(basicDryingFormula, { fcm, bRH });
  return { fck, h0, ts, ecd0, kh: work.lookUpBy(sizeFactorTable, { h0 }, 'factor') };
}

/** Drying plus autogenous shrinkage at an age of `t` days. Shortening is positive. */
export function shrinkageAt(
  { fck, h0, ts, kh, ecd0 }: ShrinkageLaw,
  t: number,
  work: Evaluator,
): number {
  const td = work.apply(daysDryingFormula, { t, ts });
  const bds = work.apply(dryingProgressFormula, { td, h0 });
  const ecd = work.apply(dryingFormula, { bds, kh, ecd0 });
  const bas = work.apply(autogenousProgressFormula, { t });
  const eca = work.apply(autogenousFormula, { bas, fck });
  return work.apply(totalShrinkageFormula, { ecd, eca });
}
