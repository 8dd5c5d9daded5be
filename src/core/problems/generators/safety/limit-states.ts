import { solve } from '../../../calc/index.ts';
import { gravityCombinationFormula } from '../../../safety/gravity-combination.ts';
import { limitState } from '../../../safety/limit-state.ts';
import { beamInService } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { isClearOf } from '../../random.ts';
import { CITIES } from '../settings.ts';
import { factoringSlips } from './factoring.ts';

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
  figure: ({ span, dead, live }) => beamInService([span], dead, live),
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

export const limitStateProblems = [beamCheck];
