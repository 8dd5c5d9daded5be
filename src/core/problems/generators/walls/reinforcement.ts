import { Working } from '../../../calc/index.ts';
import { strengthFactorTable } from '../../../safety/strength-factor.ts';
import * as rules from '../../../walls/code-rules.ts';
import { COVER } from '../../../walls/layout.ts';
import { STEEL_MODULUS, yieldStrainFormula } from '../../../walls/materials.ts';
import { boundarySteelFormula } from '../../../walls/reinforcement.ts';
import { balancedDepthFormula } from '../../../walls/strength.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Random } from '../../random.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { drawOutline, OUTLINE_UNITS, steelModulus } from './outline.ts';

type Wall = Readonly<Record<'length' | 'thickness' | 'fc' | 'fy' | 'ratio', number>>;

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

export const reinforcementProblems = [heavyWall, boundaryColumns];
