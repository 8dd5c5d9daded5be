import { eurocode, formula, variable } from '../calc/index.ts';
import type { Unit } from '../calc/units.ts';
import type { Variable } from '../calc/variable.ts';

/* Strength and stiffness by EN 1992-1-1:2004, for cement of class N at 20 °C. */

export function eurocodeVariable(name: string, tex: string, unit?: Unit): Variable {
  return variable(`eurocode-creep.${name}`, tex, unit);
}

export const fck = eurocodeVariable('fc', 'f_{ck}', 'MPa');
export const fcm = eurocodeVariable('meanStrength', 'f_{cm}', 'MPa');
export const RH = eurocodeVariable('humidity', 'RH', '%');
export const h0 = eurocodeVariable('notionalSize', 'h_0', 'mm');
export const t = eurocodeVariable('age', 't', 'day');
export const t0 = eurocodeVariable('loadingAge', 't_0', 'day');
export const ts = eurocodeVariable('dryingAge', 't_s', 'day');
export const Ecm = eurocodeVariable('meanModulus', 'E_{cm}', 'MPa');
export const loadingStrength = eurocodeVariable('loadingStrength', 'f_{ck}(t_0)', 'MPa');
export const loadingModulus = eurocodeVariable('loadingModulus', 'E_{cm}(t_0)', 'MPa');
const bcc = eurocodeVariable('maturity', '\\beta_{cc}');

export const meanStrengthFormula = formula({
  id: 'ec2-mean-strength',
  result: fcm,
  expression: 'fck + 8',
  where: { fck },
  source: eurocode('3.1.2'),
});

export const maturityFormula = formula({
  id: 'ec2-maturity',
  result: bcc,
  expression: 'exp(0.25 * (1 - (28 / t0) ** 0.5))',
  where: { t0 },
  source: eurocode('3.1.2'),
});

/** The characteristic strength at loading, which stops growing at 28 days. */
export const loadingStrengthFormula = formula({
  id: 'ec2-loading-strength',
  result: loadingStrength,
  expression: 'min(bcc * fcm - 8, fck)',
  where: { bcc, fcm, fck },
  source: eurocode('3.1.2'),
});

export const meanModulusFormula = formula({
  id: 'ec2-mean-modulus',
  result: Ecm,
  expression: '22000 * (fcm / 10) ** 0.3',
  where: { fcm },
  source: eurocode('3.1.3'),
});

export const loadingModulusFormula = formula({
  id: 'ec2-loading-modulus',
  result: loadingModulus,
  expression: 'bcc ** 0.3 * Ecm',
  where: { bcc, Ecm },
  source: eurocode('3.1.3'),
});
