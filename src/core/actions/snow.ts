import {
  calculator,
  condition,
  formula,
  holds,
  lecture,
  numberInput,
  ours,
  table,
  valueOf,
  variable,
  type Working,
} from '../calc/index.ts';
import type { Cell, Row } from '../calc/table.ts';
import type { Variable } from '../calc/variable.ts';

const source = lecture('6-1-6');
const altitude = variable('snow.altitude', 'h', 'm');
const slope = variable('snow.slope', '\\alpha', 'deg');
const flatLoad = variable('snow.flatLoad', 'P_s', 'kN/m2');
const flatLoadKgf: Variable = { ...flatLoad, unit: 'kgf/m2' };
const slopeFactor = variable('snow.slopeFactor', 'k_\\alpha');
const load = variable('snow.load', 'P_{s\\alpha}', 'kN/m2');

const band = <Id extends string>(
  id: Id,
  when: string,
  si?: string,
  kgf?: string,
): Row<Id, 'load' | 'kgf'> => {
  const cell = (suffix: string, result: Variable, expression?: string): Cell =>
    expression
      ? formula({ id: `snow-${id}${suffix}`, result, expression, where: { h: altitude }, source })
      : 0;
  return {
    id,
    when: condition(when, { h: altitude }),
    cells: { load: cell('', flatLoad, si), kgf: cell('-kgf', flatLoadKgf, kgf) },
  };
};

/** Entered with the altitude `h`. The lecture prints it in both unit systems. */
export const snowTable = table({
  id: 'snow-loads',
  number: '6-8',
  source,
  unlabelled: true,
  columns: { load: { ...flatLoad, system: 'si' }, kgf: { ...flatLoadKgf, system: 'kgf' } },
  rows: [
    band('lowland', 'h <= 250'),
    band('foothill', '250 < h < 500', 'h / 1000 - 0.25', 'h / 10 - 25'),
    band('upland', '500 <= h < 1500', 'h / 400 - 1', 'h / 4 - 100'),
    band('mountain', '1500 <= h <= 2500', 'h / 250 - 3.25', 'h / 2.5 - 325'),
  ],
});

const holdsSnow = condition('alpha <= 25', { alpha: slope });
const isTabulated = condition('25 <= alpha <= 45', { alpha: slope });
const shedsAll = condition('alpha >= 75', { alpha: slope });

export const slopeFactorFormula = formula({
  id: 'snow-slope-factor',
  result: slopeFactor,
  expression: '(75 - alpha) / 50',
  where: { alpha: slope },
  source,
  validity: [isTabulated],
});

export const slopeTable = table({
  id: 'snow-slopes',
  number: '6-9',
  source,
  unlabelled: true,
  columns: { factor: slopeFactor },
  rows: [25, 30, 35, 40, 45].map((alpha) => ({
    id: String(alpha),
    when: condition(`alpha == ${alpha}`, { alpha: slope }),
    cells: { factor: valueOf(slopeFactorFormula, { alpha }) },
  })),
});

export const roofSnowFormula = formula({
  id: 'snow-roof-load',
  result: load,
  expression: 'k * Ps',
  where: { k: slopeFactor, Ps: flatLoad },
  source,
});

/** Past the table's last row the course continues its formula, down to zero, with a warning. */
function factorForSlope(alpha: number, work: Working): number {
  if (holds(holdsSnow, { alpha })) {
    work.branch({
      key: 'snow.flat',
      source,
      because: [holdsSnow, { alpha }],
      gives: [slopeFactor, 1],
    });
    return 1;
  }
  if (!holds(isTabulated, { alpha })) work.warn('snow.pastTable');
  if (!holds(shedsAll, { alpha })) return work.apply(slopeFactorFormula, { alpha });
  work.branch({
    key: 'snow.sheds',
    source: ours,
    because: [shedsAll, { alpha }],
    gives: [slopeFactor, 0],
  });
  return 0;
}

export const snow = calculator({
  id: 'snow',
  lesson: 'actions/snow',
  inputs: {
    altitude: numberInput(altitude, { min: 0, max: 2500, default: 1200, slider: [0, 2500, 10] }),
    slope: numberInput(slope, { min: 0, max: 90, default: 20, slider: [0, 60, 1] }),
  },
  outputs: { flatLoad, slopeFactor, load },
  run({ altitude: h, slope: alpha }, work) {
    const Ps = work.lookUpBy(snowTable, { h }, 'load');
    const k = factorForSlope(alpha, work);
    return {
      outputs: { flatLoad: Ps, slopeFactor: k, load: work.apply(roofSnowFormula, { k, Ps }) },
    };
  },
});
