import {
  calculator,
  condition,
  formula,
  lecture,
  mechanics,
  message,
  numberInput,
  variable,
  type Working,
} from '../calc/index.ts';
import type { Variable } from '../calc/variable.ts';
import { gravityCombinationFor } from './gravity-combination.ts';
import { omega, strengthFactorTable } from './strength-factor.ts';

const source = lecture('6-4-1');
const span = variable('limit-state.span', 'L', 'm');
const load = variable('limit-state.load', 'w_U', 'kN/m');
const moment = variable('limit-state.moment', 'M_U', 'kN.m');
const shear = variable('limit-state.shear', 'V_U', 'kN');
const momentResistance = variable('limit-state.momentResistance', 'M_R', 'kN.m');
const shearResistance = variable('limit-state.shearResistance', 'V_R', 'kN');
const momentCapacity = variable('limit-state.momentCapacity', '\\Omega M_R', 'kN.m');
const shearCapacity = variable('limit-state.shearCapacity', '\\Omega V_R', 'kN');
const bendingLoad = variable('limit-state.bendingLoad', 'w_M', 'kN/m');
const shearLoad = variable('limit-state.shearLoad', 'w_V', 'kN/m');

/** The right-hand side of U ≤ Ω R_U, written as the greatest U that a section may be given. */
export const designStrengthFormula = formula({
  id: 'design-strength',
  result: variable('limit-state.greatestAction', 'U_{lim}'),
  expression: 'omega * R',
  where: { omega, R: variable('limit-state.resistance', 'R_U') },
  source,
});

export const midspanMomentFormula = formula({
  id: 'limit-state-moment',
  result: moment,
  expression: 'w * L ** 2 / 8',
  where: { w: load, L: span },
  source: mechanics,
});

export const endShearFormula = formula({
  id: 'limit-state-shear',
  result: shear,
  expression: 'w * L / 2',
  where: { w: load, L: span },
  source: mechanics,
});

export const bendingLoadFormula = formula({
  id: 'bending-failure-load',
  result: bendingLoad,
  expression: '8 * M / L ** 2',
  where: { M: momentResistance, L: span },
  source: mechanics,
});

export const shearLoadFormula = formula({
  id: 'shear-failure-load',
  result: shearLoad,
  expression: '2 * V / L',
  where: { V: shearResistance, L: span },
  source: mechanics,
});

const yieldsFirst = condition('wM < wV', { wM: bendingLoad, wV: shearLoad });
const CHECKS = {
  flexure: [moment, momentResistance, momentCapacity],
  shear: [shear, shearResistance, shearCapacity],
} as const satisfies Record<string, readonly Variable[]>;

function verify(
  action: keyof typeof CHECKS,
  U: number,
  R: number,
  work: Working,
): [limit: number, met: boolean] {
  const [demand, resistance, capacity] = CHECKS[action];
  const factor = work.lookUp(strengthFactorTable, action, 'omega');
  const limit = work.apply(
    { ...designStrengthFormula, result: { ...capacity, tex: '' } },
    { omega: factor, R },
    { id: `${action}-capacity`, label: message(capacity.key), symbols: { R: resistance.tex } },
  );
  const isCarried = condition('U <= limit', { U: demand, limit: capacity });
  return [
    limit,
    work.check(isCarried, { U, limit }, { key: `limit-state.${action}Check`, source }),
  ];
}

const lineLoad = { min: 0, max: 1e4, slider: [0, 40, 0.5] } as const;

/**
 * U ≤ Ω R_U on a simply supported beam under a uniform load, in bending and in shear, and which gives
 * way first. Bending failure is taken as ductile, which presumes that the steel yields.
 */
export const limitState = calculator({
  id: 'limit-state',
  lesson: 'safety/limit-states',
  inputs: {
    span: numberInput(span, { min: 0.1, max: 100, default: 6, slider: [3, 9, 0.1] }),
    dead: numberInput(variable('limit-state.dead', 'G', 'kN/m'), { ...lineLoad, default: 20 }),
    live: numberInput(variable('limit-state.live', 'P', 'kN/m'), { ...lineLoad, default: 10 }),
    momentResistance: numberInput(momentResistance, {
      min: 0.1,
      max: 1e6,
      default: 260,
      slider: [50, 500, 5],
    }),
    shearResistance: numberInput(shearResistance, {
      min: 0.1,
      max: 1e6,
      default: 220,
      slider: [50, 400, 5],
    }),
  },
  outputs: {
    safe: variable('limit-state.safe'),
    failure: variable('limit-state.failure'),
    load,
    moment,
    momentCapacity,
    shear,
    shearCapacity,
    failureLoad: variable('limit-state.failureLoad', 'w_R', 'kN/m'),
  },
  run({ span: L, dead: G, live: P, momentResistance: MR, shearResistance: VR }, work) {
    const w = work.apply(gravityCombinationFor(load), { G, P });
    const M = work.apply(midspanMomentFormula, { w, L });
    const [momentLimit, holdsInBending] = verify('flexure', M, MR, work);
    const V = work.apply(endShearFormula, { w, L });
    const [shearLimit, holdsInShear] = verify('shear', V, VR, work);
    const wM = work.apply(bendingLoadFormula, { M: MR, L });
    const wV = work.apply(shearLoadFormula, { V: VR, L });
    const ductile = work.check(yieldsFirst, { wM, wV }, { key: 'limit-state.yieldsFirst', source });
    if (!ductile) work.warn('limit-state.brittle');
    return {
      outputs: {
        safe: holdsInBending && holdsInShear,
        failure: ductile ? 'ductile' : 'brittle',
        load: w,
        moment: M,
        momentCapacity: momentLimit,
        shear: V,
        shearCapacity: shearLimit,
        failureLoad: Math.min(wM, wV),
      },
      details: { holdsInBending, holdsInShear },
    };
  },
});
