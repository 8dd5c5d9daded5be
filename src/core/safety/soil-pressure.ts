import {
  condition,
  formula,
  holds,
  InputError,
  mechanics,
  message,
  variable,
  type Working,
} from '../calc/index.ts';

const source = mechanics;
export const axial = variable('footing.axial', 'N_U', 'kN');
export const moment = variable('footing.moment', 'M_U', 'kN.m');
export const length = variable('footing.length', 'L', 'm');
export const width = variable('footing.width', 'B', 'm');
export const eccentricity = variable('footing.eccentricity', 'e', 'm');
export const contactLength = variable('footing.contactLength', 'c', 'm');
export const maxStress = variable('footing.maxStress', '\\sigma_{max}', 'kN/m2 soil');
export const minStress = variable('footing.minStress', '\\sigma_{min}', 'kN/m2 soil');
const meanStress = variable('footing.meanStress', '\\sigma_0', 'kN/m2 soil');

const isInsideBase = condition('e < L / 2', { e: eccentricity, L: length });
const isInsideKern = condition('e < L / 6', { e: eccentricity, L: length });

export const eccentricityFormula = formula({
  id: 'footing-eccentricity',
  result: eccentricity,
  expression: 'abs(M) / N',
  where: { M: moment, N: axial },
  source,
});

export const meanStressFormula = formula({
  id: 'footing-mean-stress',
  result: meanStress,
  expression: 'N / (B * L)',
  where: { N: axial, B: width, L: length },
  source,
});

export const maxStressFormula = formula({
  id: 'footing-max-stress',
  result: maxStress,
  expression: 's * (1 + 6 * e / L)',
  where: { s: meanStress, e: eccentricity, L: length },
  source,
  validity: [isInsideKern],
});

export const minStressFormula = formula({
  id: 'footing-min-stress',
  result: minStress,
  expression: 's * (1 - 6 * e / L)',
  where: { s: meanStress, e: eccentricity, L: length },
  source,
  validity: [isInsideKern],
});

const isLifting = condition('L / 6 <= e < L / 2', { e: eccentricity, L: length });

export const contactLengthFormula = formula({
  id: 'footing-contact-length',
  result: contactLength,
  expression: '3 * (L / 2 - e)',
  where: { L: length, e: eccentricity },
  source,
  validity: [isLifting],
});

export const upliftStressFormula = formula({
  id: 'footing-uplift-stress',
  result: maxStress,
  expression: '2 * N / (B * c)',
  where: { N: axial, B: width, c: contactLength },
  source,
  validity: [isLifting],
});

export interface SoilPressure {
  readonly eccentricity: number;
  readonly maxStress: number;
  readonly minStress: number;
  readonly contactLength: number;
}

/**
 * The linear pressure under a rigid rectangular base on soil that takes no tension, in kN and m.
 * M acts along L; its sign only says which edge is pressed. Refuses `moment` if the base overturns.
 */
export function soilPressure(
  { N, M, L, B }: Record<'N' | 'M' | 'L' | 'B', number>,
  work: Working,
): SoilPressure {
  const e = work.apply(eccentricityFormula, { M, N });
  if (!holds(isInsideBase, { e, L })) {
    const params = { e: { value: e, unit: 'm' }, half: { value: L / 2, unit: 'm' } } as const;
    throw new InputError('moment', message('footing.outsideBase', params));
  }
  const inKern = holds(isInsideKern, { e, L });
  const key = inKern ? 'footing.inKern' : 'footing.beyondKern';
  work.branch({ id: 'footing.kern', key, source, because: [isInsideKern, { e, L }] });
  if (!inKern) {
    const c = work.apply(contactLengthFormula, { L, e });
    const peak = work.apply(upliftStressFormula, { N, B, c });
    return { eccentricity: e, maxStress: peak, minStress: 0, contactLength: c };
  }
  const s = work.apply(meanStressFormula, { N, B, L });
  return {
    eccentricity: e,
    maxStress: work.apply(maxStressFormula, { s, e, L }),
    minStress: work.apply(minStressFormula, { s, e, L }),
    contactLength: L,
  };
}
