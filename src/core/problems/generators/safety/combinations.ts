import { condition, mechanics, solve, variable } from '../../../calc/index.ts';
import { combinations } from '../../../safety/combinations.ts';
import { gravityCombinationFor } from '../../../safety/gravity-combination.ts';
import { liveShareTable } from '../../../safety/seismic-combinations.ts';
import { note, type Figure } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Random } from '../../random.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { CITIES } from '../settings.ts';
import { factoringSlips } from './factoring.ts';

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

type Quake = Readonly<Record<'dead' | 'live' | 'seismic' | 'ca' | 'importance' | 'rho', number>>;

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

export const combinationProblems = [factoredColumn, seismicColumn, specialColumn];
