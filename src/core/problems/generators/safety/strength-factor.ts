import { valueOf } from '../../../calc/index.ts';
import {
  concreteCapacityFormula,
  eccentricFactor,
  eccentricFactorFormula,
  strengthFactorTable,
} from '../../../safety/strength-factor.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import type { Sheet } from '../../sheet.ts';
import { CITIES } from '../settings.ts';

/** Asks for N_C, then for Ω in eccentric compression. */
export function askStrengthFactor(sheet: Sheet, Nu: number, fc: number, Ac: number): void {
  sheet.tables.add(strengthFactorTable);
  const capacity = sheet.apply(concreteCapacityFormula, { fc, Ac });
  const Nc = sheet.ask(
    'concreteCapacity',
    sheet.errs('full-concrete-strength') ? (fc * Ac) / 1000 : capacity,
  );
  const bounded = eccentricFactor(Nu, Nc, sheet);
  const omega = sheet.errs('omega-unbounded')
    ? valueOf(eccentricFactorFormula, { Nu, Nc })
    : bounded;
  sheet.ask('strengthFactor', omega);
}

const eccentricColumn = generator({
  id: 'eccentric-strength-factor',
  lesson: 'safety/strength-reduction',
  draw: (random) => ({
    place: random.pick(CITIES),
    width: random.between(250, 400, 50),
    depth: random.between(400, 700, 50),
    fc: random.pick([18, 20, 25, 30]),
    axial: random.between(400, 2400, 100),
  }),
  accept({ width, depth, fc, axial }) {
    const share = axial / valueOf(concreteCapacityFormula, { fc, Ac: width * depth });
    return isClearOf(share, 0.5) && share > 0.1 && share < 0.75;
  },
  units: { width: 'mm', depth: 'mm', fc: 'MPa', axial: 'kN' },
  figure: ({ width, depth, fc, axial }) => ({
    kind: 'section',
    width,
    height: depth,
    notes: [note('N_U', axial, 'kN'), note("f'_c", fc, 'MPa')],
  }),
  work: (sheet, { width, depth, fc, axial }) => askStrengthFactor(sheet, axial, fc, width * depth),
});

export const strengthFactorProblems = [eccentricColumn];
