import { condition, eurocode, formula, holds, type Evaluator } from '../calc/index.ts';
import { creepCoefficient } from './creep.ts';
import { eurocodeVariable, fcm, h0, RH, t, t0 } from './eurocode-concrete.ts';

const source = eurocode('B.1');
const [a1, a2, a3] = [
  eurocodeVariable('strengthTerm', '\\alpha_1'),
  eurocodeVariable('strengthTerm', '\\alpha_2'),
  eurocodeVariable('strengthTerm', '\\alpha_3'),
];
const r = eurocodeVariable('dryingTerm', 'r');
const d = eurocodeVariable('delayTerm', 't_H', 'day');
const phiRH = eurocodeVariable('humidityFactor', '\\phi_{RH}');
const bf = eurocodeVariable('strengthFactor', '\\beta(f_{cm})');
const bt = eurocodeVariable('ageFactor', '\\beta(t_0)');
const phi0 = eurocodeVariable('finalCoefficient', '\\phi_0');
const bH = eurocodeVariable('delay', '\\beta_H', 'day');
const bc = eurocodeVariable('creepProgress', '\\beta_c');

const isOrdinary = condition('fcm <= 35', { fcm });
const isStrong = condition('fcm > 35', { fcm });

export const alpha1Formula = formula({
  id: 'ec2-alpha-1',
  result: a1,
  expression: '(35 / fcm) ** 0.7',
  where: { fcm },
  source,
});

export const alpha2Formula = formula({
  id: 'ec2-alpha-2',
  result: a2,
  expression: '(35 / fcm) ** 0.2',
  where: { fcm },
  source,
});

export const alpha3Formula = formula({
  id: 'ec2-alpha-3',
  result: a3,
  expression: '(35 / fcm) ** 0.5',
  where: { fcm },
  source,
});

export const dryingTermFormula = formula({
  id: 'ec2-drying-term',
  result: r,
  expression: '(1 - RH / 100) / (0.1 * h0 ** (1 / 3))',
  where: { RH, h0 },
  source,
});

export const delayTermFormula = formula({
  id: 'ec2-delay-term',
  result: d,
  expression: '1.5 * (1 + (0.012 * RH) ** 18) * h0',
  where: { RH, h0 },
  source,
});

export const humidityFactorFormula = formula({
  id: 'ec2-humidity-factor',
  result: phiRH,
  expression: '1 + r',
  where: { r },
  source,
  validity: [isOrdinary],
});

export const strongHumidityFactorFormula = formula({
  id: 'ec2-humidity-factor-strong',
  result: phiRH,
  expression: '(1 + r * a1) * a2',
  where: { r, a1, a2 },
  source,
  validity: [isStrong],
});

export const delayFormula = formula({
  id: 'ec2-delay',
  result: bH,
  expression: 'min(d + 250, 1500)',
  where: { d },
  source,
  validity: [isOrdinary],
});

export const strongDelayFormula = formula({
  id: 'ec2-delay-strong',
  result: bH,
  expression: 'min(d + 250 * a3, 1500 * a3)',
  where: { d, a3 },
  source,
  validity: [isStrong],
});

export const strengthFactorFormula = formula({
  id: 'ec2-strength-factor',
  result: bf,
  expression: '16.8 / sqrt(fcm)',
  where: { fcm },
  source,
});

export const ageFactorFormula = formula({
  id: 'ec2-age-factor',
  result: bt,
  expression: '1 / (0.1 + t0 ** 0.2)',
  where: { t0 },
  source,
});

export const finalCoefficientFormula = formula({
  id: 'ec2-final-coefficient',
  result: phi0,
  expression: 'phiRH * bf * bt',
  where: { phiRH, bf, bt },
  source,
});

export const creepProgressFormula = formula({
  id: 'ec2-creep-progress',
  result: bc,
  expression: '((t - t0) / (bH + t - t0)) ** 0.3',
  where: { t, t0, bH },
  source,
});

export const coefficientFormula = formula({
  id: 'ec2-creep-coefficient',
  result: creepCoefficient,
  expression: 'phi0 * bc',
  where: { phi0, bc },
  source,
});

/** What fixes the course of creep in time. */
export interface CreepLaw {
  readonly phi0: number;
  readonly bH: number;
  readonly t0: number;
}

function climateFactors(fcm: number, r: number, d: number, work: Evaluator): [number, number] {
  const ordinary = holds(isOrdinary, { fcm });
  work.branch({
    key: ordinary ? 'eurocode-creep.ordinary' : 'eurocode-creep.strong',
    source,
    because: [isOrdinary, { fcm }],
  });
  if (ordinary) return [work.apply(humidityFactorFormula, { r }), work.apply(delayFormula, { d })];
  const a1 = work.apply(alpha1Formula, { fcm });
  const a2 = work.apply(alpha2Formula, { fcm });
  const a3 = work.apply(alpha3Formula, { fcm });
  return [
    work.apply(strongHumidityFactorFormula, { r, a1, a2 }),
    work.apply(strongDelayFormula, { d, a3 }),
  ];
}

export function creepLaw(
  { fcm, RH, h0, t0 }: Record<'fcm' | 'RH' | 'h0' | 't0', number>,
  work: Evaluator,
): CreepLaw {
  const r = work.apply(dryingTermFormula, { RH, h0 });
  const d = work.apply(delayTermFormula, { RH, h0 });
  const [phiRH, bH] = climateFactors(fcm, r, d, work);
  const bf = work.apply(strengthFactorFormula, { fcm });
  const bt = work.apply(ageFactorFormula, { t0 });
  return { phi0: work.apply(finalCoefficientFormula, { phiRH, bf, bt }), bH, t0 };
}

/** The creep coefficient at an age of `t` days, which is not before loading. */
export function coefficientAt({ phi0, bH, t0 }: CreepLaw, t: number, work: Evaluator): number {
  const bc = work.apply(creepProgressFormula, { t, t0, bH });
  return work.apply(coefficientFormula, { phi0, bc });
}
