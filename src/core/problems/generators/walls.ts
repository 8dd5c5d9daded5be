import { mechanics, valueOf, Working } from '../../calc/index.ts';
import { strengthFactorTable } from '../../safety/strength-factor.ts';
import { axialBalanceFormula, curvatureFormula, neutralAxisFormula } from '../../walls/bending.ts';
import * as rules from '../../walls/code-rules.ts';
import { ductilityFormula, yieldCurvatureFormula } from '../../walls/curve.ts';
import { COVER } from '../../walls/layout.ts';
import {
  parabolaFormula,
  peakStrainOf,
  STEEL,
  STEEL_MODULUS,
  yieldStrainFormula,
} from '../../walls/materials.ts';
import { boundarySteelFormula } from '../../walls/reinforcement.ts';
import { wallMaterials } from '../../walls/specimens.ts';
import { balancedDepthFormula } from '../../walls/strength.ts';
import { displacementDuctilityFormula, hingeShareFormula } from '../../walls/sway.ts';
import { note } from '../figure.ts';
import { generator } from '../generator.ts';
import { isClearOf, type Random } from '../random.ts';
import type { Plan, Sheet } from '../sheet.ts';
import { curvatureByDepthFormula } from '../statics.ts';
import { CITIES } from './settings.ts';

const steelModulus = { value: STEEL_MODULUS, unit: 'MPa' } as const;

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

const drawOutline = (random: Random): { place: string; length: number; thickness: number } => ({
  place: random.pick(CITIES),
  length: random.between(2500, 5000, 500),
  thickness: random.between(200, 300, 50),
});
const OUTLINE_UNITS = { length: 'mm', thickness: 'mm' } as const;

const strainProfile = generator({
  id: 'wall-strain-profile',
  lesson: 'walls/moment-curvature',
  draw: (random) => ({
    ...drawOutline(random),
    edge: random.between(0.0015, 0.003, 0.0005),
    far: random.between(0.006, 0.016, 0.001),
  }),
  units: OUTLINE_UNITS,
  quotes: ({ length }) => ({ depth: { value: length - COVER, unit: 'mm' } }),
  figure: ({ length, thickness, edge, far }) => ({
    kind: 'wall',
    length,
    thickness,
    notes: [note('\\varepsilon_c', edge), note('\\varepsilon_s', far)],
  }),
  work(sheet, { length, edge, far }) {
    const ec = [
      sheet.errs('strains-subtracted') && -edge,
      sheet.errs('steel-strain-alone') && 0,
    ].find((slip) => slip !== false);
    const phi = sheet.ask(
      'curvature',
      sheet.apply(curvatureFormula, { es: far, ec: ec ?? edge, d: length - COVER }),
    );
    sheet.ask('wallNeutralAxis', sheet.apply(neutralAxisFormula, { ec: edge, phi }));
  },
});

const axialBalance = generator({
  id: 'wall-equilibrium',
  lesson: 'walls/moment-curvature',
  draw: (random) => ({
    place: random.pick(CITIES),
    concrete: random.between(1800, 3400, 50),
    compression: random.between(150, 400, 10),
    tension: random.between(600, 1000, 20),
    axial: random.between(1000, 2800, 100),
  }),
  accept: ({ concrete, compression, tension, axial }) => {
    const share = (concrete + compression - tension) / axial;
    return isClearOf(share, 1) && share > 0.7 && share < 1.4;
  },
  units: { concrete: 'kN', compression: 'kN', tension: 'kN', axial: 'kN' },
  work(sheet, { concrete, compression, tension, axial }) {
    const Ts = sheet.errs('tension-added') ? -tension : tension;
    const N = sheet.ask(
      'internalForce',
      sheet.apply(axialBalanceFormula, { Cc: concrete, Cs: compression, Ts }),
    );
    const deeper = N < axial;
    sheet.branch({ key: deeper ? 'statics.tooLittle' : 'statics.tooMuch', source: mechanics });
    sheet.choose('nextTrial', ['deeper', 'shallower'], deeper ? 'deeper' : 'shallower');
  },
});

const ductileWall = generator({
  id: 'curvature-ductility',
  lesson: 'walls/ductility',
  draw: (random) => ({
    place: random.pick(CITIES),
    first: random.between(0.0007, 0.001, 0.00005),
    firstMoment: random.between(1400, 2400, 100),
    nominal: random.between(1700, 3200, 100),
    ultimate: random.between(0.006, 0.014, 0.001),
    height: random.between(12, 24, 3),
    hinge: 1.5,
  }),
  accept: ({ firstMoment, nominal }) => nominal > 1.19 * firstMoment && nominal < 1.4 * firstMoment,
  units: {
    first: '1/m',
    firstMoment: 'kN.m',
    nominal: 'kN.m',
    ultimate: '1/m',
    height: 'm',
    hinge: 'm',
  },
  figure: ({ firstMoment, nominal, ultimate }) => ({
    kind: 'curve',
    axes: ['\\varphi', 'M'],
    points: [
      { x: 0, y: 0 },
      { x: 0.1, y: 0.64, note: note("M'_y", firstMoment, 'kN.m') },
      { x: 0.16, y: 0.76 },
      { x: 0.28, y: 0.83 },
      { x: 0.42, y: 0.86, note: note('M_n', nominal, 'kN.m'), above: true },
      { x: 0.72, y: 0.85, note: note('\\varphi_u', ultimate, '1/m') },
    ],
  }),
  work(sheet, { first, firstMoment, nominal, ultimate, height, hinge }) {
    const Mn = sheet.errs('first-yield-for-yield') ? firstMoment : nominal;
    const phiY = sheet.ask(
      'yieldCurvature',
      sheet.apply(yieldCurvatureFormula, { first, Mn, My: firstMoment }),
    );
    const mu = askDuctility(sheet, 'ductility', ultimate, phiY);
    const k = sheet.apply(hingeShareFormula, { lp: hinge, H: height });
    const sway = sheet.apply(displacementDuctilityFormula, { mu, k });
    sheet.ask('displacementDuctility', sheet.errs('ductilities-confused') ? mu : sway);
  },
});

function askDuctility(sheet: Sheet, part: string, phiU: number, phiY: number): number {
  const mu = sheet.apply(ductilityFormula, { phiU, phiY });
  return sheet.ask(part, sheet.errs('ductility-upside-down') ? 1 / mu : mu);
}

export type Wall = Readonly<Record<'length' | 'thickness' | 'fc' | 'fy' | 'ratio', number>>;

export function drawWall(random: Random): Wall & { place: string } {
  return {
    ...drawOutline(random),
    fc: random.pick([20, 25, 30]),
    fy: random.pick([360, 400]),
    ratio: random.pick([0.4, 0.5, 0.6]),
  };
}

export const WALL_UNITS = { ...OUTLINE_UNITS, fc: 'MPa', fy: 'MPa', ratio: '%' } as const;

export function maxAxialOf(
  { length: L, thickness: t, fc, fy, ratio }: Wall,
  work = new Working(),
): number {
  const Ag = work.apply(rules.grossAreaFormula, { L, t });
  const As = work.apply(rules.steelAreaFormula, { rho: ratio, Ag });
  const omega = work.lookUp(strengthFactorTable, 'compression', 'omega');
  return work.apply(rules.maxAxialFormula, { omega, fc, Ag, As, fy });
}

/** Asks for (N_u)max, and returns the share of it that the load is. */
export function askAxialShare(sheet: Sheet, wall: Wall, Nu: number): number {
  const { id } = rules.maxAxialFormula;
  const plan: Plan = {
    ask: { maxAxial: id },
    slips: {
      'omega-left-out': [strengthFactorTable.id, () => 1],
      'accidental-factor-left-out': [id, (right) => right / 0.8],
    },
  };
  const Nmax = sheet.follow(plan, () => maxAxialOf(wall, sheet));
  return sheet.ask('axialShare', sheet.apply(rules.axialRatioFormula, { Nu, Nmax }));
}

const heavyWall = generator({
  id: 'wall-least-steel',
  lesson: 'walls/reinforcement',
  draw: (random) => ({ ...drawWall(random), axial: random.between(3000, 16000, 250) }),
  accept: (wall) => wall.axial > 0.62 * maxAxialOf(wall) && wall.axial < 0.74 * maxAxialOf(wall),
  units: { ...WALL_UNITS, axial: 'kN' },
  figure: ({ length, thickness, axial }) => ({
    kind: 'wall',
    length,
    thickness,
    notes: [note('N_u', axial, 'kN')],
  }),
  work(sheet, wall) {
    const least = sheet.apply(rules.minRatioFormula, { r: askAxialShare(sheet, wall, wall.axial) });
    sheet.ask('leastRatio', sheet.errs('least-ratio-not-raised') ? rules.LEAST_RATIO : least);
  },
});

const boundaryColumns = generator({
  id: 'boundary-columns',
  lesson: 'walls/reinforcement',
  draw: (random) => ({
    ...drawOutline(random),
    fy: random.pick([240, 360, 400]),
    boundary: random.between(500, 900, 50),
  }),
  accept: ({ length, thickness, boundary }) => boundary >= 2 * thickness && boundary <= length / 5,
  units: { ...OUTLINE_UNITS, fy: 'MPa', boundary: 'mm' },
  quotes: ({ length }) => ({ steelModulus, depth: { value: length - COVER, unit: 'mm' } }),
  figure: ({ length, thickness, boundary }) => ({ kind: 'wall', length, thickness, boundary }),
  work(sheet, { length, thickness: t, fy, boundary: lb }) {
    sheet.ask('leastBoundary', sheet.apply(rules.minBoundaryLengthFormula, { t }));
    sheet.ask('mostBoundary', sheet.apply(rules.maxBoundaryLengthFormula, { L: length }));
    const rho = sheet.errs('web-ratio-in-column') ? rules.LEAST_RATIO : rules.COLUMN_RATIO.least;
    sheet.ask('boundarySteel', sheet.apply(boundarySteelFormula, { rho, lb, t }));
    const ey = sheet.apply(yieldStrainFormula, { fy, Es: STEEL_MODULUS });
    sheet.ask('balancedDepth', sheet.apply(balancedDepthFormula, { ey, d: length - COVER }));
  },
});

const loadedWalls = generator({
  id: 'axial-load-and-ductility',
  lesson: 'walls/parameter-studies',
  draw: (random) => ({
    place: random.pick(CITIES),
    edge: 0.004,
    light: random.between(300, 500, 25),
    heavy: random.between(800, 1300, 50),
    yielding: random.between(0.0011, 0.0013, 0.0001),
  }),
  units: { light: 'mm', heavy: 'mm', yielding: '1/m' },
  work(sheet, { edge, light, heavy, yielding }) {
    const ultimate = (c: number): number =>
      sheet.apply(curvatureByDepthFormula, { ec: edge, c }, { symbols: { result: '\\varphi_u' } });
    askDuctility(sheet, 'lightDuctility', sheet.ask('lightCurvature', ultimate(light)), yielding);
    askDuctility(sheet, 'heavyDuctility', ultimate(heavy), yielding);
  },
});

export const wallProblems = [
  concreteLaw,
  steelLaw,
  strainProfile,
  axialBalance,
  ductileWall,
  heavyWall,
  boundaryColumns,
  loadedWalls,
];
