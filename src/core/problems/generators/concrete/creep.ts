import { creep } from '../../../concrete/creep.ts';
import { meanStrengthFormula } from '../../../concrete/eurocode-concrete.ts';
import { eurocodeCreep } from '../../../concrete/eurocode-creep.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { CITIES } from '../settings.ts';
import { modulusSlips } from './elastic.ts';
import { drawReadings } from './shrinkage.ts';

type CreepGivens = Readonly<
  Record<'stress' | 'fc' | 'height' | 'kc' | 'ka' | 'kb' | 'kd' | 'kt', number>
>;

export function askCreep(
  sheet: Sheet,
  { height, stress, fc, kc, ka, kb, kd, kt }: CreepGivens,
  ask: Plan['ask'],
): number {
  return sheet.solve(
    creep,
    { stress, fc, kc, ka, kb, kd, kt, length: height * 1000 },
    {
      ask,
      skip: ['creep-strain'],
      slips: {
        ...modulusSlips('deflection-modulus'),
        'creep-alone': ['creep-total-strain', (right, input) => right - input('e')],
        'creep-left-out': ['creep-total-strain', (_, input) => input('e')],
      },
    },
  ).shortening;
}

const creepingColumn = generator({
  id: 'creep-column',
  lesson: 'concrete/creep',
  draw: (random) => ({
    place: random.pick(CITIES),
    height: random.between(4, 7, 0.5),
    stress: random.between(6, 9, 0.5),
    fc: random.between(22, 32, 2),
    kc: random.between(1.5, 2.8, 0.1),
    ka: random.between(0.8, 1.2, 0.1),
    ...drawReadings(random),
  }),
  units: { height: 'm', stress: 'MPa', fc: 'MPa' },
  figure: ({ height, stress, fc }) => ({
    kind: 'column',
    height,
    notes: [note('\\sigma_c', stress, 'MPa'), note("f'_c", fc, 'MPa')],
  }),
  work(sheet, given) {
    askCreep(sheet, given, {
      elasticStrain: 'elastic-strain',
      creepCoefficient: 'creep-coefficient',
      totalStrain: 'creep-total-strain',
      creepShortening: 'creep-shortening',
    });
  },
});

const eurocodeColumn = generator({
  id: 'eurocode-creep-coefficient',
  lesson: 'concrete/creep',
  draw: (random) => ({
    place: random.pick(CITIES),
    fc: random.pick([20, 22, 25]),
    humidity: random.between(45, 75, 5),
    notionalSize: random.between(150, 300, 50),
    loadingAge: random.pick([14, 28, 60]),
    age: random.pick([180, 365]),
  }),
  units: { fc: 'MPa', humidity: '%', notionalSize: 'mm' },
  work(sheet, { fc, humidity, notionalSize, loadingAge, age }) {
    sheet.solve(
      eurocodeCreep,
      { fc, humidity, notionalSize, loadingAge, age, stress: 0 },
      {
        ask: {
          humidityFactor: 'ec2-humidity-factor',
          finalCreep: 'ec2-final-coefficient',
          creepAtAge: 'ec2-creep-coefficient',
        },
        slips: { 'characteristic-for-mean': [meanStrengthFormula.id, () => fc] },
        hold: { humidityFactor: ['ec2-delay-term'], finalCreep: ['ec2-delay-term', 'ec2-delay'] },
        until: 'ec2-creep-coefficient',
      },
    );
  },
});

export const creepProblems = [creepingColumn, eurocodeColumn];
