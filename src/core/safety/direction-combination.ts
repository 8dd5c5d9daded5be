import {
  calculator,
  formula,
  lecture,
  mechanics,
  message,
  numberInput,
  variable,
} from '../calc/index.ts';

const source = lecture('6-6');
const x = variable('direction-combination.x', 'E_x', 'kN');
const y = variable('direction-combination.y', 'E_y', 'kN');
const percent = variable('direction-combination.percent', 'p', '%');
const percentageRule = variable('direction-combination.percentageRule', 'E_p', 'kN');
const srss = variable('direction-combination.srss', 'E_{SRSS}', 'kN');

/** The share of the second direction that the lecture prints, and the one usual in other codes, in %. */
export const PRINTED_PERCENT = 80;
export const USUAL_PERCENT = 30;

export const percentageRuleFormula = formula({
  id: 'direction-percentage-rule',
  result: percentageRule,
  expression: 'abs(E1) + p / 100 * abs(E2)',
  where: {
    E1: variable('direction-combination.whole', 'E_1', 'kN'),
    p: percent,
    E2: variable('direction-combination.other', 'E_2', 'kN'),
  },
  source,
});

export const srssFormula = formula({
  id: 'direction-srss',
  result: srss,
  expression: 'sqrt(x ** 2 + y ** 2)',
  where: { x, y },
  source: mechanics,
});

/** The effect of the same shaking along one line, turned `degrees` from x towards y. */
export function effectAtAngle(alongX: number, alongY: number, degrees: number): number {
  const angle = (degrees * Math.PI) / 180;
  return alongX * Math.cos(angle) + alongY * Math.sin(angle);
}

const effect = { min: -1e8, max: 1e8, slider: [0, 500, 5] } as const;

/** One force in one member, from an earthquake along each of two axes. Results are sizes, to take with ±. */
export const directionCombination = calculator({
  id: 'direction-combination',
  lesson: 'safety/seismic-principles',
  inputs: {
    x: numberInput(x, { ...effect, default: 400 }),
    y: numberInput(y, { ...effect, default: 300 }),
    percent: numberInput(percent, {
      min: 0,
      max: 100,
      default: PRINTED_PERCENT,
      slider: [0, 100, 5],
    }),
  },
  outputs: {
    percentageRule,
    srss,
    oneDirection: variable('direction-combination.oneDirection', '', 'kN'),
  },
  run({ x: Ex, y: Ey, percent: p }, work) {
    const leading = (axis: 'x' | 'y', E1: number, E2: number): number =>
      work.apply(
        percentageRuleFormula,
        { E1, p, E2 },
        {
          id: `${axis}-leading`,
          label: message(`direction-combination.${axis}Leading`),
          symbols: axis === 'x' ? { E1: x.tex, E2: y.tex } : { E1: y.tex, E2: x.tex },
        },
      );
    const worse = Math.max(leading('x', Ex, Ey), leading('y', Ey, Ex));
    work.branch({ key: 'direction-combination.worse', source, gives: [percentageRule, worse] });
    if (p !== PRINTED_PERCENT)
      work.warn('direction-combination.notPrinted', {
        printed: { value: PRINTED_PERCENT, unit: '%' },
      });
    return {
      outputs: {
        percentageRule: worse,
        srss: work.apply(srssFormula, { x: Ex, y: Ey }),
        oneDirection: Math.max(Math.abs(Ex), Math.abs(Ey)),
      },
    };
  },
});
