import { valueOf } from '../../../calc/index.ts';
import { parabolaFormula, peakStrainOf, STEEL, STEEL_MODULUS } from '../../../walls/materials.ts';
import { wallMaterials } from '../../../walls/specimens.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { CITIES } from '../settings.ts';
import { steelModulus } from './outline.ts';

const concreteLaw = generator({
  id: 'concrete-law',
  lesson: 'walls/materials',
  draw: (random) => ({
    place: random.pick(CITIES),
    fc: random.between(20, 36, 2),
    strain: random.between(0.0006, 0.0014, 0.0001),
  }),
  accept: ({ fc, strain }) => strain < 0.7 * peakStrainOf(fc),
  units: { fc: 'MPa' },
  figure: ({ fc }) => ({
    kind: 'curve',
    axes: ['\\varepsilon', '\\sigma'],
    points: [
      ...[0, 0.2, 0.4, 0.6, 0.8].map((e) => ({
        x: e / 5,
        y: 0.9 * valueOf(parabolaFormula, { e, e0: 1, fc: 1 }),
      })),
      { x: 0.2, y: 0.9, note: note("f'_c", fc, 'MPa'), above: true },
      { x: 0.8, y: 0.18 },
      { x: 1, y: 0.18 },
    ],
  }),
  work(sheet, { fc, strain }) {
    sheet.solve(
      wallMaterials,
      { fc, concreteStrain: strain },
      {
        ask: {
          wallModulus: 'wall-concrete-modulus',
          peakStrain: 'wall-peak-strain',
          parabolaStress: 'wall-parabola',
        },
        slips: {
          'peak-strain-as-elastic': ['wall-peak-strain', (right) => right / 2],
          'concrete-taken-as-linear': [
            'wall-parabola',
            (_, input) => (2 * fc * strain) / input('e0'),
          ],
        },
      },
    );
  },
});

const steelLaw = generator({
  id: 'steel-law',
  lesson: 'walls/materials',
  draw: (random) => ({
    place: random.pick(CITIES),
    fy: random.between(280, 440, 20),
    strain: random.between(0.028, 0.046, 0.002),
  }),
  units: { fy: 'MPa' },
  quotes: () => ({ steelModulus, hardening: STEEL.hardening, strongest: STEEL.strongest }),
  figure: ({ fy }) => ({
    kind: 'curve',
    axes: ['\\varepsilon', '\\sigma'],
    points: [
      { x: 0, y: 0 },
      { x: 0.04, y: 0.72, note: note('f_y', fy, 'MPa') },
      { x: 0.2, y: 0.72 },
      { x: 0.5, y: 0.9, note: note('f_u'), above: true },
      { x: 0.8, y: 0.9 },
      { x: 1, y: 0 },
    ],
  }),
  work(sheet, { fy, strain }) {
    sheet.solve(
      wallMaterials,
      { fy, steelStrain: strain, concreteStrain: 0.1 },
      {
        ask: {
          yieldStrain: 'wall-yield-strain',
          steelStrength: 'wall-steel-strength',
          hardenedStress: 'steel-stress',
        },
        slips: {
          'hooke-past-yield': ['steel-stress', () => STEEL_MODULUS * strain],
          'hardening-ignored': ['steel-stress', () => fy],
        },
        skip: ['wall-concrete-modulus', 'wall-peak-strain', 'concrete-stage'],
      },
    );
  },
});

export const materialProblems = [concreteLaw, steelLaw];
