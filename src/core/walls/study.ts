import {
  calculator,
  choiceInput,
  flagInput,
  formula,
  mechanics,
  message,
  solve,
  variable,
  type SolutionOf,
} from '../calc/index.ts';
import type { Message } from '../calc/message.ts';
import type { Variable } from '../calc/variable.ts';
import { ductility, ductilityFormula } from './curve.ts';
import { definitionInputs, wallDuctility } from './ductility.ts';
import {
  caseValues,
  INFERRED_MAX_AXIAL,
  STUDIES,
  type Study,
  type StudyName,
} from './study-walls.ts';

const firstDuctility = { ...ductility, key: 'wall.firstDuctility', tex: '\\mu_1' };
const lastDuctility = { ...ductility, key: 'wall.lastDuctility', tex: '\\mu_n' };
const strengthGain = variable('wall.strengthGain', 'k_M');

export const strengthGainFormula = formula({
  id: 'wall-strength-gain',
  result: strengthGain,
  expression: 'last / first',
  where: {
    last: variable('wall.lastPeak', 'M_{max,n}', 'kN.m'),
    first: variable('wall.firstPeak', 'M_{max,1}', 'kN.m'),
  },
  source: mechanics,
});

export interface StudyCase {
  readonly value: number;
  readonly solution: SolutionOf<typeof wallDuctility>;
  /** What the paper prints for it, by the name of our output. */
  readonly printed: Readonly<Partial<Record<string, number>>>;
}

export function caseLabel({ key, unit }: Variable, value: number): Message {
  return message('wall.case', { name: message(key), value: { value, unit } });
}

function printedFor({ printed }: Study, value: number): StudyCase['printed'] {
  if (typeof printed === 'number') return { ductility: printed };
  return printed.rows.find(({ id }) => id === String(value))?.cells as StudyCase['printed'];
}

/** One of the paper's parameter studies, computed afresh. */
export const wallStudy = calculator({
  id: 'wall-study',
  lesson: 'walls/parameter-studies',
  inputs: {
    study: choiceInput('wall.study', Object.keys(STUDIES) as StudyName[], 'ratio'),
    ...definitionInputs,
    /** Acts on the axial study alone. */
    inferredLoad: flagInput('wall.inferredLoad', false),
  },
  outputs: { firstDuctility, lastDuctility, strengthGain },
  run({ study: name, inferredLoad, ...definitions }, work) {
    const study: Study = STUDIES[name];
    const maxAxial = inferredLoad && name === 'axial' ? INFERRED_MAX_AXIAL : undefined;
    const cases = study.values.map((value): StudyCase => {
      const solution = solve(wallDuctility, {
        ...caseValues(study, value, maxAxial),
        ...definitions,
      });
      const { ultimateCurvature: phiU, yieldCurvature: phiY } = solution.outputs;
      const label = caseLabel(study.varies, value);
      work.apply(ductilityFormula, { phiU, phiY }, { id: `case-${value}`, label });
      return { value, solution, printed: printedFor(study, value) };
    });
    const results = cases.map(({ solution }) => solution.outputs);
    const [first, last] = [results.reduce((kept) => kept), results.reduce((_, next) => next)];
    return {
      outputs: {
        firstDuctility: first.ductility,
        lastDuctility: last.ductility,
        strengthGain: work.apply(strengthGainFormula, {
          last: last.peakMoment,
          first: first.peakMoment,
        }),
      },
      details: { study, cases },
    };
  },
});
