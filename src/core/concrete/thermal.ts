import {
  calculator,
  condition,
  formula,
  lecture,
  mechanics,
  numberAt,
  numberInput,
  range,
  table,
  variable,
  type Working,
} from '../calc/index.ts';
import { modulus } from './elastic-moduli.ts';

const source = lecture('6-3-1');
export const memberLength = variable('concrete.length', 'l', 'mm');
const expansion = variable('thermal.expansion', '\\alpha_t', '1/°C');
const temperatureChange = variable('thermal.temperatureChange', '\\Delta T', '°C');
const strain = variable('thermal.strain', '\\varepsilon_{ct}');
const stress = variable('thermal.stress', '\\sigma', 'MPa');
const movement = variable('thermal.movement', '\\Delta l', 'mm');
const tensileStrength = variable('thermal.tensileStrength', 'f_{ct}', 'MPa');

export const expansionTable = table({
  id: 'thermal-expansions',
  source,
  columns: { expansion },
  rows: [
    { id: 'low', note: 'low', cells: { expansion: 0.6e-5 } },
    { id: 'high', note: 'high', cells: { expansion: 1.4e-5 } },
    { id: 'unknown', cells: { expansion: 1e-5 } },
  ],
});

const usualExpansions = range(
  numberAt(expansionTable, 'low', 'expansion'),
  numberAt(expansionTable, 'high', 'expansion'),
);

export const thermalStrainFormula = formula({
  id: 'thermal-strain',
  result: strain,
  expression: 'a * dT',
  where: { a: expansion, dT: temperatureChange },
  source,
});

export const thermalMovementFormula = formula({
  id: 'thermal-movement',
  result: movement,
  expression: 'e * l',
  where: { e: strain, l: memberLength },
  source: mechanics,
});

export const thermalStressFormula = formula({
  id: 'thermal-stress',
  result: stress,
  expression: 'E * e',
  where: { E: modulus, e: strain },
  source,
});

const staysWhole = condition('abs(s) <= ft', { s: stress, ft: tensileStrength });

type State = 'unstressed' | 'compressed' | 'stretched' | 'cracked';

function stateOf(s: number, ft: number, work: Working): State {
  if (s >= 0) return s ? 'compressed' : 'unstressed';
  const whole = work.check(staysWhole, { s, ft }, { key: 'thermal.whole', source: mechanics });
  return whole ? 'stretched' : 'cracked';
}

/**
 * One member twice: free, and fully restrained. Results take the sign of the temperature change,
 * so lengthening and compression are positive. `stress` is the elastic value, before any crack.
 */
export const thermal = calculator({
  id: 'thermal',
  lesson: 'concrete/thermal-strain',
  inputs: {
    temperatureChange: numberInput(temperatureChange, {
      min: -300,
      max: 300,
      default: -10,
      slider: [-50, 50, 1],
    }),
    length: numberInput(memberLength, {
      min: 1,
      max: 2e6,
      default: 30000,
      slider: [1000, 60000, 500],
    }),
    expansion: numberInput(expansion, {
      min: 1e-7,
      max: 1e-4,
      default: numberAt(expansionTable, 'unknown', 'expansion'),
      slider: [usualExpansions.from, usualExpansions.to, 1e-6],
    }),
    modulus: numberInput(modulus, {
      min: 100,
      max: 250000,
      default: 15000,
      slider: [7500, 37500, 100],
    }),
    tensileStrength: numberInput(tensileStrength, {
      min: 0,
      max: 20,
      default: 2.5,
      slider: [1, 7.5, 0.1],
    }),
  },
  outputs: { strain, movement, stress, state: variable('thermal.state') },
  run({ expansion: a, temperatureChange: dT, modulus: E, length: l, tensileStrength: ft }, work) {
    const { from, to } = usualExpansions;
    if (a < from || a > to) work.warn('thermal.unusual', { from, to });
    const e = work.apply(thermalStrainFormula, { a, dT });
    const free = work.apply(thermalMovementFormula, { e, l });
    const s = work.apply(thermalStressFormula, { E, e });
    return { outputs: { strain: e, movement: free, stress: s, state: stateOf(s, ft, work) } };
  },
});
