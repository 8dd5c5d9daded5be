import {
  calculator,
  condition,
  formula,
  lecture,
  mechanics,
  message,
  numberInput,
  range,
  variable,
} from '../calc/index.ts';

const source = lecture('6-2');
export const strength = variable('concrete.strength', "f'_c", 'MPa');
export const stress = variable('concrete.stress', '\\sigma_c', 'MPa');
export const modulus = variable('concrete.modulus', 'E_c', 'MPa');
export const elasticStrain = variable('concrete.elasticStrain', '\\varepsilon_{ce}');
const strengthAtAge = variable('elastic-moduli.fc', "f'_{cj}", 'MPa');
const instant = variable('elastic-moduli.instant', 'E_{co}', 'MPa');
const longTerm = { ...modulus, key: 'elastic-moduli.longTerm' };
const deflection = { ...modulus, key: 'elastic-moduli.deflection' };

/** The moduli met in practice, MPa. */
export const usualModuli = range(15000, 37500);
export const isLinear = condition('s < 0.55 * fc', { s: stress, fc: strengthAtAge });

export const instantModulusFormula = formula({
  id: 'instant-modulus',
  result: instant,
  expression: '5700 * sqrt(fc)',
  where: { fc: strengthAtAge },
  source,
  validity: [isLinear],
});

/** For sustained load on a section in bending that has no compression steel. */
export const longTermModulusFormula = formula({
  id: 'long-term-modulus',
  result: longTerm,
  expression: '1900 * sqrt(fc)',
  where: { fc: strengthAtAge },
  source,
});

export const deflectionModulusFormula = formula({
  id: 'deflection-modulus',
  result: deflection,
  expression: '4750 * sqrt(fc)',
  where: { fc: strengthAtAge },
  source,
});

export const elasticStrainFormula = formula({
  id: 'elastic-strain',
  result: elasticStrain,
  expression: 's / E',
  where: { s: stress, E: modulus },
  source: mechanics,
});

/** The three moduli of one concrete. `stress` changes none of them: it shows the strain that each implies. */
export const elasticModuli = calculator({
  id: 'elastic-moduli',
  lesson: 'concrete/elastic-properties',
  inputs: {
    fc: numberInput(strengthAtAge, { min: 1, max: 200, default: 25, slider: [15, 45, 0.5] }),
    stress: numberInput(stress, { min: 0, max: 200, default: 5, slider: [1, 15, 0.5] }),
  },
  outputs: { instant, deflection, longTerm },
  run({ fc, stress: s }, work) {
    if (!work.check(isLinear, { s, fc }, { key: 'elastic-moduli.linear', source })) {
      work.warn('elastic-moduli.notLinear');
    }
    const outputs = {
      instant: work.apply(instantModulusFormula, { fc }),
      deflection: work.apply(deflectionModulusFormula, { fc }),
      longTerm: work.apply(longTermModulusFormula, { fc }),
    };
    const strainWith = (name: keyof typeof outputs, symbols: Record<string, string>): number =>
      work.apply(
        elasticStrainFormula,
        { s, E: outputs[name] },
        { id: `${name}-strain`, label: message(`elastic-moduli.${name}Strain`), symbols },
      );
    const strains = {
      instant: strainWith('instant', { result: '\\varepsilon', E: instant.tex }),
      deflection: strainWith('deflection', { result: '\\varepsilon' }),
      longTerm: strainWith('longTerm', { result: '\\varepsilon' }),
    };
    return { outputs, details: { strains } };
  },
});
