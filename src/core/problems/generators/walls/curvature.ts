import { mechanics } from '../../../calc/index.ts';
import {
  axialBalanceFormula,
  curvatureFormula,
  neutralAxisFormula,
} from '../../../walls/bending.ts';
import { ductilityFormula, yieldCurvatureFormula } from '../../../walls/curve.ts';
import { COVER } from '../../../walls/layout.ts';
import { displacementDuctilityFormula, hingeShareFormula } from '../../../walls/sway.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import type { Sheet } from '../../sheet.ts';
import { CITIES } from '../settings.ts';
import { drawOutline, OUTLINE_UNITS } from './outline.ts';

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

export function askDuctility(sheet: Sheet, part: string, phiU: number, phiY: number): number {
  const mu = sheet.apply(ductilityFormula, { phiU, phiY });
  return sheet.ask(part, sheet.errs('ductility-upside-down') ? 1 / mu : mu);
}

export const curvatureProblems = [strainProfile, axialBalance, ductileWall];
