import { aci, beamPaper, condition, formula, table, variable } from '../calc/index.ts';
import { factoredDead, factoredLive } from './span-rules.ts';
import { leftLength, rightLength, serviceDead, serviceLive } from './variables.ts';
import { spanLength as L, spanLoad as w, spanMoment, supportMoment } from './variables.ts';

const source = beamPaper('4');
const divisor = variable('beam-coefficients.divisor', 'k');
const shearFactor = variable('beam-coefficients.shearFactor', 'c');
const supportLength = variable('beam-coefficients.supportLength', 'L_s', 'm');
const longer = variable('beam-coefficients.longer', 'L_{\\max}', 'm');
const shorter = variable('beam-coefficients.shorter', 'L_{\\min}', 'm');
export const difference = variable('beam-coefficients.difference', '\\Delta_1', '%');

/** The paper's Figure 3 is lost; these two divisors reproduce all of its tables. */
export const syrianCoefficientTable = table({
  id: 'two-span-coefficients',
  source,
  columns: { divisor },
  rows: [
    { id: 'span', cells: { divisor: 11 } },
    { id: 'support', cells: { divisor: 9 } },
  ],
});

export const aciMomentTable = table({
  id: 'aci-moment-coefficients',
  source: aci('6.5.2'),
  columns: { divisor },
  rows: [
    { id: 'end-free', group: 'sagging', cells: { divisor: 11 } },
    { id: 'end-integral', group: 'sagging', cells: { divisor: 14 } },
    { id: 'inner-span', group: 'sagging', cells: { divisor: 16 } },
    { id: 'spandrel', group: 'hogging', cells: { divisor: 24 } },
    { id: 'column', group: 'hogging', cells: { divisor: 16 } },
    { id: 'first-of-two', group: 'hogging', cells: { divisor: 9 } },
    { id: 'first-of-more', group: 'hogging', cells: { divisor: 10 } },
    { id: 'inner-support', group: 'hogging', cells: { divisor: 11 } },
  ],
});

export const aciShearTable = table({
  id: 'aci-shear-coefficients',
  source: aci('6.5.4'),
  columns: { factor: shearFactor },
  rows: [
    { id: 'first', cells: { factor: 1.15 } },
    { id: 'other', cells: { factor: 1 } },
  ],
});

export const spanDifferenceFormula = formula({
  id: 'span-difference',
  result: difference,
  expression: '100 * ((long - short) / long)',
  where: { long: longer, short: shorter },
  source,
});

export const hasCloseSpans = condition('d <= 25', { d: difference });
export const hasLightLive = condition('P <= 2 * G', { P: serviceLive, G: serviceDead });
export const hasAciSpans = condition('long <= 1.2 * short', { long: longer, short: shorter });
export const hasAciLive = condition('P <= 3 * G', { P: serviceLive, G: serviceDead });
export const hasLightFactoredLive = condition('p <= 2 * g', {
  p: factoredLive,
  g: factoredDead,
});

export const coefficientSpanFormula = formula({
  id: 'coefficient-span-moment',
  result: spanMoment,
  expression: 'w * L ** 2 / k',
  where: { w, L, k: divisor },
  source,
  validity: [hasCloseSpans, hasLightLive],
});

export const coefficientSupportFormula = formula({
  id: 'coefficient-support-moment',
  result: supportMoment,
  expression: '-(w * L ** 2 / k)',
  where: { w, L: supportLength, k: divisor },
  source,
  validity: [hasCloseSpans, hasLightLive],
});

export const coefficientShearFormula = formula({
  id: 'coefficient-shear',
  result: variable('beam.shearForce', 'V', 'kN'),
  expression: 'c * (w * L / 2)',
  where: { c: shearFactor, w, L },
  source: aci('6.5.4'),
});

export const longerSpanFormula = formula({
  id: 'longer-span',
  result: supportLength,
  expression: 'max(L1, L2)',
  where: { L1: leftLength, L2: rightLength },
  source: beamPaper('1'),
});

export const meanSpanFormula = formula({
  id: 'mean-span',
  result: supportLength,
  expression: '(L1 + L2) / 2',
  where: { L1: leftLength, L2: rightLength },
  source: beamPaper('1'),
});
