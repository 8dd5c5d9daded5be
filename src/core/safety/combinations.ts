import type { Formula } from '../calc/formula.ts';
import {
  calculator,
  InputError,
  message,
  numberAt,
  ours,
  rowIds,
  variable,
  type Working,
} from '../calc/index.ts';
import type { ValuesOf } from '../calc/input.ts';
import { combinationInputs } from './combination-inputs.ts';
import { factoredSum } from './factored-sum.ts';
import { factoredAction, gravityCombinationFormula } from './gravity-combination.ts';
import {
  addedLoads,
  addedLoadTable,
  amplifiedEffectFormula,
  effects,
  heavySeismicFormula,
  heavySpecialFormula,
  lightSeismicFormula,
  lightSpecialFormula,
  liveShareTable,
  rewritten,
  snowShareTable,
  verticalEffectFormula,
  withEverySign,
} from './seismic-combinations.ts';

type Inputs = ValuesOf<typeof combinationInputs>;

export interface Combination {
  /** Counted from 1, in the order of the working. Its step has the id `combination-<number>`. */
  readonly number: number;
  readonly family: 'gravity' | 'seismic' | 'special' | 'own';
  readonly value: number;
}

const BASIC = [heavySeismicFormula, lightSeismicFormula].flatMap(withEverySign);
const BASIC_WITH_ADDED = BASIC.map((rule) =>
  rewritten(rule, `${rule.expression} + Ua`, { ...rule.where, Ua: addedLoads }),
);
const SPECIAL = [heavySpecialFormula, lightSpecialFormula].flatMap(withEverySign);
const max = variable('combinations.max', 'U_{max}');
const min = variable('combinations.min', 'U_{min}');

/** T, P, H and F with their factors, if there are any. */
function addedSum(inputs: Inputs): Formula | undefined {
  const present = rowIds(addedLoadTable).filter((name) => inputs[name]);
  if (!present.length) return undefined;
  const factors = present.map((name) => [name, numberAt(addedLoadTable, name, 'factor')] as const);
  const heading = { id: 'added-loads', result: addedLoads, source: addedLoadTable.source };
  return factoredSum(Object.fromEntries(factors), heading);
}

function checkInputs({ own, wind, f1, f2 }: Inputs, work: Working): void {
  const mixed = own.findIndex((factors) => factors.wind && factors.seismic);
  if (mixed >= 0) throw new InputError(`own.${mixed}.wind`, message('combinations.windWithQuake'));
  if (wind && !own.some((factors) => factors.wind)) work.warn('combinations.windUnused');
  if (!liveShareTable.rows.some(({ cells }) => cells.f1 === f1)) work.warn('combinations.oddF1');
  if (!snowShareTable.rows.some(({ cells }) => cells.f2 === f2)) work.warn('combinations.oddF2');
}

/**
 * Every combination of signed effects on one section. `seismicMax` and `seismicMin` cover the eight
 * basic seismic ones; `max` and `min` cover all, the special ones and the reader's own included.
 */
export const combinations = calculator({
  id: 'combinations',
  lesson: 'safety/load-combinations',
  inputs: combinationInputs,
  outputs: {
    gravity: variable('combinations.gravity', 'U_1'),
    seismicMax: variable('combinations.seismicMax'),
    seismicMin: variable('combinations.seismicMin'),
    max,
    min,
    reverses: variable('combinations.reverses'),
  },
  run(inputs, work) {
    checkInputs(inputs, work);
    const { own, special, ...numbers } = inputs;
    const { dead: D, live: L, snow: S, seismic: Eh, rho, f1, f2 } = numbers;
    const all: Combination[] = [];

    function combine(
      family: Combination['family'],
      rule: Formula,
      values: Record<string, number>,
    ): number {
      const number = all.length + 1;
      const value = work.apply(rule, values, {
        id: `combination-${number}`,
        label: message(`combinations.family.${family}`),
        // Here P means ponding, so the basic combination is written in the annex's letters.
        symbols: { result: `U_{${number}}`, G: effects.dead.tex, P: effects.live.tex },
      });
      all.push({ number, family, value });
      return value;
    }

    function govern(result: typeof max, value: number): number {
      const number = all.findIndex((entry) => entry.value === value) + 1;
      const { source } = gravityCombinationFormula;
      const key = 'combinations.governs';
      work.branch({ id: result.key, key, params: { number }, source, gives: [result, value] });
      return value;
    }

    const gravity = combine('gravity', gravityCombinationFormula, { G: D, P: L });
    const Ev = work.apply(verticalEffectFormula, { Ca: inputs.ca, I: inputs.importance, D });
    const added = addedSum(inputs);
    const Ua = added ? work.apply(added, numbers) : 0;
    const basic = (added ? BASIC_WITH_ADDED : BASIC).map((rule) =>
      combine('seismic', rule, { D, L, S, Ev, rho, Eh, f1, f2, Ua }),
    );
    if (special) {
      const Em = work.apply(amplifiedEffectFormula, { omega0: inputs.overstrength, Eh });
      for (const rule of SPECIAL) combine('special', rule, { D, L, Em, f1 });
    }
    for (const factors of own) {
      combine(
        'own',
        factoredSum(factors, { id: 'own', result: factoredAction, source: ours }),
        numbers,
      );
    }

    const values = all.map(({ value }) => value);
    const [most, least] = [govern(max, Math.max(...values)), govern(min, Math.min(...values))];
    return {
      outputs: {
        gravity,
        seismicMax: Math.max(...basic),
        seismicMin: Math.min(...basic),
        max: most,
        min: least,
        reverses: least < 0 && most > 0,
      },
      details: { all },
    };
  },
});
