import { valueOf } from '../../../calc/index.ts';
import {
  deflectionModulusFormula,
  elasticStrainFormula,
  instantModulusFormula,
  longTermModulusFormula,
} from '../../../concrete/elastic-moduli.ts';
import { shearModulus } from '../../../concrete/shear-modulus.ts';
import { torsionConstant, torsionConstantFormula } from '../../../concrete/torsion-constant.ts';
import { generator } from '../../generator.ts';
import type { Plan } from '../../sheet.ts';
import { CITIES } from '../settings.ts';

const MODULI = {
  instant: instantModulusFormula,
  deflection: deflectionModulusFormula,
  longTerm: longTermModulusFormula,
};

/** Taking either of the other two moduli for the one that `step` finds. */
export function modulusSlips(step: string): Plan['slips'] {
  const instead = (rule: typeof instantModulusFormula): NonNullable<Plan['slips']>[string] => [
    step,
    (_, input) => valueOf(rule, { fc: input('fc') }),
  ];
  return {
    'instant-modulus-used': instead(MODULI.instant),
    'deflection-modulus-used': instead(MODULI.deflection),
    'long-term-modulus-used': instead(MODULI.longTerm),
  };
}

const whichModulus = generator({
  id: 'which-modulus',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    purpose: random.pick(['instant', 'deflection', 'longTerm']),
    fc: random.between(18, 34, 2),
    stress: random.between(4, 8, 0.5),
  }),
  units: { fc: 'MPa', stress: 'MPa' },
  work(sheet, { purpose, fc, stress }) {
    const rule = MODULI[purpose];
    const value = sheet.follow({ slips: modulusSlips(rule.id) }, () => sheet.apply(rule, { fc }));
    const E = sheet.ask('fittingModulus', value, { tex: 'E' });
    sheet.ask(
      'strain',
      sheet.apply(
        elasticStrainFormula,
        { s: stress, E },
        { symbols: { E: 'E', result: '\\varepsilon' } },
      ),
    );
  },
});

const poisson = generator({
  id: 'poisson-and-shear',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    modulus: random.between(24000, 32000, 1000),
    poisson: random.pick([0.15, 0.18, 0.2, 0.25]),
    stress: random.between(6, 12),
  }),
  units: { modulus: 'MPa', stress: 'MPa' },
  work(sheet, { modulus, poisson: ratio, stress }) {
    sheet.solve(
      shearModulus,
      { modulus, poisson: ratio, stress },
      {
        ask: {
          strain: 'elastic-strain',
          lateralStrain: 'lateral-strain',
          shearModulus: 'shear-modulus',
        },
        slips: { 'two-left-out': ['shear-modulus', (right) => 2 * right] },
      },
    );
  },
});

const torsion = generator({
  id: 'torsion-of-a-beam',
  lesson: 'concrete/elastic-properties',
  draw: (random) => ({
    place: random.pick(CITIES),
    width: random.between(200, 1000, 50),
    depth: random.between(250, 800, 50),
  }),
  // A drop beam is deep and narrow; a beam hidden in the slab is wide and shallow.
  accept: ({ width, depth }) => Math.min(width, depth) <= 350 && Math.max(width, depth) >= 500,
  units: { width: 'mm', depth: 'mm' },
  figure: ({ width, depth }) => ({ kind: 'section', width, height: depth }),
  work(sheet, { width, depth }) {
    const { id } = torsionConstantFormula;
    sheet.solve(
      torsionConstant,
      { width, depth },
      {
        ask: { torsionConstant: id },
        slips: {
          'polar-moment': [id, () => (width * depth * (width ** 2 + depth ** 2)) / 12],
          'torsion-bracket-left-out': [id, (_, input) => (input('x') ** 3 * input('y')) / 3],
        },
      },
    );
  },
});

export const elasticProblems = [whichModulus, poisson, torsion];
