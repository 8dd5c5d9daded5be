import { condition, mechanics, numberAt, solve, valueOf, variable } from '../../calc/index.ts';
import { combinations } from '../../safety/combinations.ts';
import { footing, soilFactorTable } from '../../safety/footing.ts';
import {
  gravityCombinationFor,
  gravityCombinationFormula,
} from '../../safety/gravity-combination.ts';
import { limitState } from '../../safety/limit-state.ts';
import { liveShareTable } from '../../safety/seismic-combinations.ts';
import { maxStressFormula } from '../../safety/soil-pressure.ts';
import {
  concreteCapacityFormula,
  eccentricFactor,
  eccentricFactorFormula,
  strengthFactorTable,
} from '../../safety/strength-factor.ts';
import { note, type Figure } from '../figure.ts';
import { generator, type Generator } from '../generator.ts';
import { isClearOf, type Random } from '../random.ts';
import type { Plan, Sheet } from '../sheet.ts';
import { factoringSlips } from './factoring.ts';
import { CITIES } from './settings.ts';

const beamCheck = generator({
  id: 'limit-state-beam',
  lesson: 'safety/limit-states',
  draw: (random) => ({
    place: random.pick(CITIES),
    span: random.between(4.5, 7, 0.5),
    dead: random.between(18, 32, 2),
    live: random.between(6, 14),
    momentResistance: random.between(140, 420, 10),
    shearResistance: random.between(140, 280, 10),
  }),
  accept({ span, dead, live, momentResistance, shearResistance }) {
    const { outputs } = solve(limitState, { span, dead, live, momentResistance, shearResistance });
    const uses = [outputs.moment / outputs.momentCapacity, outputs.shear / outputs.shearCapacity];
    return uses.every((use) => isClearOf(use, 1) && use > 0.6 && use < 1.25);
  },
  units: { span: 'm', dead: 'kN/m', live: 'kN/m', momentResistance: 'kN.m', shearResistance: 'kN' },
  figure: ({ span, dead, live }) => ({
    kind: 'beam',
    spans: [span],
    loads: [
      { action: 'dead', on: [note('G', dead, 'kN/m')] },
      { action: 'live', on: [note('P', live, 'kN/m')] },
    ],
  }),
  work(sheet, { span, dead, live, momentResistance, shearResistance }) {
    const { safe } = sheet.solve(
      limitState,
      { span, dead, live, momentResistance, shearResistance },
      {
        ask: {
          factoredLoad: gravityCombinationFormula.id,
          designMoment: 'limit-state-moment',
          momentCapacity: 'flexure-capacity',
          designShear: 'limit-state-shear',
        },
        slips: {
          ...factoringSlips(gravityCombinationFormula.id),
          'span-not-squared': ['limit-state-moment', (right) => right / span],
          'divided-by-omega': ['flexure-capacity', (_, input) => input('R') / input('omega')],
          'omega-left-out': ['flexure-capacity', (_, input) => input('R')],
        },
        hold: { designShear: ['limit-state.flexureCheck'] },
        until: 'limit-state.shearCheck',
      },
    );
    sheet.decide('beamIsSafe', safe);
  },
});

/** Asks for the factored force in a column. */
export function factorForce(sheet: Sheet, G: number, P: number): number {
  const rule = gravityCombinationFor(variable('statics.factoredForce', 'N_U', 'kN'));
  const plan = { ask: { factoredForce: rule.id }, slips: factoringSlips(rule.id) };
  return sheet.follow(plan, () => sheet.apply(rule, { G, P }));
}

const factoredColumn = generator({
  id: 'factored-force',
  lesson: 'safety/load-combinations',
  draw: (random) => ({
    place: random.pick(CITIES),
    dead: random.between(600, 1800, 50),
    live: random.between(150, 400, 10),
  }),
  units: { dead: 'kN', live: 'kN' },
  figure: ({ dead, live }) => ({
    kind: 'column',
    notes: [note('G', dead, 'kN'), note('P', live, 'kN')],
  }),
  work: (sheet, { dead, live }) => factorForce(sheet, dead, live),
});

export type Quake = Readonly<
  Record<'dead' | 'live' | 'seismic' | 'ca' | 'importance' | 'rho', number>
>;

export function drawQuake(random: Random): Pick<Quake, 'ca' | 'importance' | 'rho'> {
  return {
    ca: random.pick([0.2, 0.24, 0.3, 0.36]),
    importance: random.pick([1, 1.25]),
    rho: random.pick([1, 1.1, 1.2]),
  };
}

/** The calculator numbers its combinations; these are the heaviest and lightest, basic and special. */
const STEP = {
  heavy: 'combination-2',
  light: 'combination-9',
  heavySpecial: 'combination-10',
  lightSpecial: 'combination-13',
};
const ALL_STEPS = Array.from({ length: 13 }, (_, index) => `combination-${index + 1}`);
const SUBTRACTING_VERTICAL = [4, 5, 8, 9].map((number) => `combination-${number}`);
const allBut = (...kept: string[]): string[] => ALL_STEPS.filter((step) => !kept.includes(step));

/** The combinations take any one unit; here they are forces. */
function askForce(sheet: Sheet, id: string, value: number, tex: string): number {
  sheet.steps.forEach((step, index, steps) => {
    if (step.kind !== 'formula') return;
    steps[index] = { ...step, unit: 'kN', symbol: index === steps.length - 1 ? tex : step.symbol };
  });
  return sheet.ask(id, value);
}

const COMBINATION_SLIPS: Plan['slips'] = {
  'outer-factor-left-out': [ALL_STEPS, (right) => right / 1.1],
  'vertical-effect-left-out': ['vertical-seismic-effect', () => 0],
};

/** The greatest compression under the basic seismic combinations, in an ordinary building. */
export function askHeaviest(
  sheet: Sheet,
  { dead, live, seismic, ca, importance, rho }: Quake,
): number {
  const f1 = sheet.lookUp(
    liveShareTable,
    sheet.errs('whole-live-load') ? 'assembly' : 'other',
    'f1',
  );
  const plan = { skip: allBut(STEP.heavy), until: STEP.heavy, slips: COMBINATION_SLIPS };
  const { seismicMax } = sheet.solve(
    combinations,
    { dead, live, seismic, ca, importance, rho, f1, snow: 0 },
    plan,
  );
  return askForce(sheet, 'greatestCompression', seismicMax, 'U_{max}');
}

const columnUnits = { dead: 'kN', live: 'kN', seismic: 'kN' } as const;
const columnFigure = ({
  dead,
  live,
  seismic,
}: Pick<Quake, 'dead' | 'live' | 'seismic'>): Figure => ({
  kind: 'column',
  notes: [note('D', dead, 'kN'), note('L', live, 'kN'), note('E_h', seismic, 'kN')],
});

const staysCompressed = condition('U >= 0', { U: variable('statics.force', 'U_{min}', 'kN') });

const seismicColumn = generator({
  id: 'seismic-combinations',
  lesson: 'safety/load-combinations',
  draw: (random) => ({
    place: random.pick(CITIES),
    dead: random.between(400, 900, 50),
    live: random.between(150, 300, 25),
    seismic: random.between(150, 800, 50),
    ...drawQuake(random),
  }),
  accept: ({ dead, seismic, ca, importance, rho }) =>
    Math.abs(solve(combinations, { dead, seismic, ca, importance, rho }).outputs.seismicMin) >
    0.25 * dead,
  units: columnUnits,
  figure: columnFigure,
  work(sheet, given) {
    askHeaviest(sheet, given);
    const { dead, live, seismic, ca, importance, rho } = given;
    const { seismicMin } = sheet.solve(
      combinations,
      { dead, live, seismic, ca, importance, rho, snow: 0 },
      {
        skip: [...allBut(STEP.light), 'vertical-seismic-effect'],
        until: STEP.light,
        slips: {
          ...COMBINATION_SLIPS,
          // The calculator tries both signs, so those that subtract E_v are made to add it.
          'vertical-effect-helps': [
            SUBTRACTING_VERTICAL,
            (right, input) => right + 2.2 * input('Ev'),
          ],
        },
      },
    );
    const U = askForce(sheet, 'leastForce', seismicMin, 'U_{min}');
    const reason = { key: 'statics.staysCompressed', source: mechanics };
    sheet.decide('goesIntoTension', !sheet.check(staysCompressed, { U }, reason));
  },
});

const specialColumn = generator({
  id: 'special-combinations',
  lesson: 'safety/load-combinations',
  draw: (random) => ({
    place: random.pick(CITIES),
    dead: random.between(500, 900, 50),
    live: random.between(150, 300, 25),
    seismic: random.between(400, 700, 25),
    overstrength: random.pick([2.2, 2.8]),
  }),
  accept: ({ dead, seismic, overstrength }) => overstrength * seismic > 1.3 * dead,
  units: columnUnits,
  figure: columnFigure,
  work(sheet, { dead, live, seismic, overstrength }) {
    const f1 = sheet.lookUp(liveShareTable, 'other', 'f1');
    const inputs = { dead, live, seismic, overstrength, f1, snow: 0, special: true };
    const upTo = (step: string, ...more: string[]): Plan => ({
      skip: [...allBut(step), 'vertical-seismic-effect', ...more],
      until: step,
      slips: { 'outer-factor-added': [step, (right) => 1.1 * right] },
    });
    askForce(
      sheet,
      'specialCompression',
      sheet.solve(combinations, inputs, upTo(STEP.heavySpecial)).max,
      'U_{max}',
    );
    const { min } = sheet.solve(
      combinations,
      inputs,
      upTo(STEP.lightSpecial, 'amplified-seismic-effect'),
    );
    askForce(sheet, 'specialTension', min, 'U_{min}');
  },
});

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

type Footing = Readonly<Record<'axial' | 'moment' | 'length' | 'width' | 'allowable', number>>;

const footingInputs = ({ axial, moment, length, width, allowable }: Footing): Footing => ({
  axial,
  moment,
  length,
  width,
  allowable,
});

/** `from` and `to` bound the eccentricity as a share of the length. */
function footingProblem(id: string, from: number, to: number, ask: Plan['ask']): Generator {
  return generator({
    id,
    lesson: 'safety/soil-pressure',
    draw: (random) => ({
      place: random.pick(CITIES),
      axial: random.between(800, 2000, 100),
      moment: random.between(100, 1400, 20),
      length: random.between(2.4, 3.6, 0.2),
      width: random.between(1.6, 2.4, 0.2),
      allowable: random.between(150, 300, 25),
    }),
    accept(given) {
      const share = given.moment / given.axial / given.length;
      if (share < from || share > to || given.width >= given.length) return false;
      const { maxStress, minStress, limit } = solve(footing, footingInputs(given)).outputs;
      const use = maxStress / limit;
      return (
        isClearOf(use, 1) && use > 0.6 && use < 1.3 && isClearOf(minStress / maxStress, 0.47, 0.53)
      );
    },
    units: { axial: 'kN', moment: 'kN.m', length: 'm', width: 'm', allowable: 'kN/m2 soil' },
    figure: ({ length, width, axial, moment }) => ({
      kind: 'footing',
      length,
      width,
      axial,
      moment,
    }),
    work(sheet, given) {
      const { axial, moment, length: L, width } = given;
      const [low, high] = (['near-uniform', 'linear'] as const).map((row) =>
        numberAt(soilFactorTable, row, 'factor'),
      );
      const linear = (): number =>
        valueOf(maxStressFormula, { s: axial / (L * width), e: moment / axial, L });
      const { accepted } = sheet.solve(footing, footingInputs(given), {
        ask,
        slips: {
          'moment-ignored': ['footing-max-stress', (_, input) => input('s')],
          'soil-in-tension': ['footing-uplift-stress', linear],
          'other-soil-factor': [
            soilFactorTable.id,
            (right) => (right === low ? high : low) ?? right,
          ],
          'allowable-not-raised': [soilFactorTable.id, () => 1],
        },
      });
      sheet.decide('soilIsSafe', accepted);
    },
  });
}

export const strengthProblems = [
  beamCheck,
  factoredColumn,
  seismicColumn,
  specialColumn,
  eccentricColumn,
  footingProblem('footing-in-kern', 0.025, 0.1, {
    eccentricity: 'footing-eccentricity',
    maxStress: 'footing-max-stress',
    minStress: 'footing-min-stress',
    soilLimit: 'footing-limit',
  }),
  footingProblem('footing-lifting', 0.25, 0.32, {
    eccentricity: 'footing-eccentricity',
    contactLength: 'footing-contact-length',
    maxStress: ['footing-uplift-stress', 'footing-max-stress'],
    soilLimit: 'footing-limit',
  }),
];
