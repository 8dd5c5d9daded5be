import { flagInput, listInput, numberInput, variable } from '../calc/index.ts';
import type { NumberInput } from '../calc/input.ts';
import { EFFECTS, type Effect } from './factored-sum.ts';
import { ca, effects, f1, f2, importance, overstrength, rho } from './seismic-combinations.ts';

const effect = (name: Effect, initial = 0): NumberInput =>
  numberInput(effects[name], { min: -1e12, max: 1e12, default: initial, slider: [-400, 400, 5] });

const ownFactors = Object.fromEntries(
  EFFECTS.map((name) => [
    name,
    numberInput(variable('combinations.factor', effects[name].tex), {
      min: -10,
      max: 10,
      default: 0,
      slider: [-2, 2, 0.05],
    }),
  ]),
) as Record<Effect, NumberInput>;

export const combinationInputs = {
  dead: effect('dead', 200),
  live: effect('live', 80),
  snow: effect('snow', 10),
  seismic: effect('seismic', 100),
  ca: numberInput(ca, { min: 0, max: 2, default: 0.3, slider: [0, 0.6, 0.01] }),
  importance: numberInput(importance, { min: 0.1, max: 5, default: 1, slider: [1, 1.5, 0.05] }),
  rho: numberInput(rho, { min: 0.1, max: 5, default: 1, slider: [1, 1.5, 0.01] }),
  f1: numberInput(f1, { min: 0, max: 2, default: 0.5, slider: [0, 1, 0.1] }),
  f2: numberInput(f2, { min: 0, max: 2, default: 0.2, slider: [0, 1, 0.1] }),
  imposed: effect('imposed'),
  ponding: effect('ponding'),
  earth: effect('earth'),
  fluid: effect('fluid'),
  special: flagInput('combinations.special', false),
  overstrength: numberInput(overstrength, { min: 1, max: 10, default: 2.8, slider: [1, 4, 0.1] }),
  wind: effect('wind'),
  own: listInput('combinations.own', ownFactors, { min: 0, max: 12, default: [] }),
};
