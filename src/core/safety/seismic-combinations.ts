import type { Formula } from '../calc/formula.ts';
import { formula, lecture, table, variable } from '../calc/index.ts';
import type { Variable } from '../calc/variable.ts';
import { factoredAction } from './gravity-combination.ts';

const source = lecture('6-4-3');

/** The effect of each action on one section, signed, in any one unit. */
export const effects = {
  dead: variable('combinations.dead', 'D'),
  live: variable('combinations.live', 'L'),
  snow: variable('combinations.snow', 'S'),
  seismic: variable('combinations.seismic', 'E_h'),
  wind: variable('combinations.wind', 'W'),
  imposed: variable('added-load-factors.imposed', 'T'),
  ponding: variable('added-load-factors.ponding', 'P'),
  earth: variable('added-load-factors.earth', 'H'),
  fluid: variable('added-load-factors.fluid', 'F'),
};
export const ca = variable('combinations.ca', 'C_a');
export const importance = variable('combinations.importance', 'I');
export const rho = variable('combinations.rho', '\\rho');
export const f1 = variable('combinations.f1', 'f_1');
export const f2 = variable('combinations.f2', 'f_2');
export const overstrength = variable('combinations.overstrength', '\\Omega_0');
const vertical = variable('combinations.vertical', 'E_v');
const amplified = variable('combinations.amplified', 'E_m');
export const addedLoads = variable('combinations.added', 'U_a');

export const liveShareTable = table({
  id: 'seismic-live-shares',
  source,
  columns: { f1 },
  rows: [
    { id: 'assembly', cells: { f1: 1 } },
    { id: 'other', cells: { f1: 0.5 } },
  ],
});

export const snowShareTable = table({
  id: 'seismic-snow-shares',
  source,
  columns: { f2 },
  rows: [
    { id: 'trapping', cells: { f2: 0.7 } },
    { id: 'other', cells: { f2: 0.2 } },
  ],
});

export const addedLoadTable = table({
  id: 'added-load-factors',
  source,
  columns: { factor: variable('added-load-factors.factor') },
  rows: [
    { id: 'imposed', note: 'imposed', cells: { factor: 1.2 } },
    { id: 'ponding', note: 'ponding', cells: { factor: 1.2 } },
    { id: 'earth', note: 'earth', cells: { factor: 1.6 } },
    { id: 'fluid', note: 'fluid', cells: { factor: 1.3 } },
  ],
});

export const verticalEffectFormula = formula({
  id: 'vertical-seismic-effect',
  result: vertical,
  expression: '0.5 * Ca * I * D',
  where: { Ca: ca, I: importance, D: effects.dead },
  source,
});

export const seismicEffectFormula = formula({
  id: 'seismic-effect',
  result: variable('combinations.earthquake', 'E'),
  expression: 'rho * Eh + Ev',
  where: { rho, Eh: effects.seismic, Ev: vertical },
  source,
});

export const amplifiedEffectFormula = formula({
  id: 'amplified-seismic-effect',
  result: amplified,
  expression: 'omega0 * Eh',
  where: { omega0: overstrength, Eh: effects.seismic },
  source,
});

const EITHER_SIGN = '\\pm ';
const eitherSign = (term: Variable): Variable => ({ ...term, tex: EITHER_SIGN + term.tex });
const { dead: D, live: L, snow: S, seismic: Eh } = effects;
const [Ev, Em, eitherRho] = [eitherSign(vertical), eitherSign(amplified), eitherSign(rho)];

export const heavySeismicFormula = formula({
  id: 'seismic-combination-heavy',
  result: factoredAction,
  expression: '1.1 * (1.2 * D + Ev + rho * Eh + f1 * L + f2 * S)',
  where: { D, Ev, rho: eitherRho, Eh, f1, L, f2, S },
  source,
});

export const lightSeismicFormula = formula({
  id: 'seismic-combination-light',
  result: factoredAction,
  expression: '1.1 * (0.9 * D + Ev + rho * Eh)',
  where: { D, Ev, rho: eitherRho, Eh },
  source,
});

export const heavySpecialFormula = formula({
  id: 'special-combination-heavy',
  result: factoredAction,
  expression: '1.2 * D + Em + f1 * L',
  where: { D, Em, f1, L },
  source,
});

export const lightSpecialFormula = formula({
  id: 'special-combination-light',
  result: factoredAction,
  expression: '0.9 * D + Em',
  where: { D, Em },
  source,
});

/** One formula for every way of settling the rule's ± signs, plus before minus. */
export function withEverySign(rule: Formula): Formula[] {
  const [name, term] =
    Object.entries(rule.where).find(([, { tex }]) => tex.startsWith(EITHER_SIGN)) ?? [];
  if (!name || !term) return [rule];
  const where = { ...rule.where, [name]: { ...term, tex: term.tex.slice(EITHER_SIGN.length) } };
  return ['+', '-'].flatMap((sign) => {
    const expression = rule.expression.replace(`+ ${name}`, `${sign} ${name}`);
    return withEverySign(rewritten(rule, expression, where));
  });
}

/** The rule with another expression and names. */
export function rewritten(rule: Formula, expression: string, where: Formula['where']): Formula {
  return formula({ id: rule.id, result: rule.result, source: rule.source, expression, where });
}
