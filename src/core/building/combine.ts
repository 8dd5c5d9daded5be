import { item } from '../beams/beam.ts';
import { message, type SolutionOf } from '../calc/index.ts';
import type { Given } from '../calc/input.ts';
import type { Step } from '../calc/step.ts';
import type { Unit } from '../calc/units.ts';
import type { combinationInputs } from '../safety/combination-inputs.ts';
import { combinations } from '../safety/combinations.ts';
import { verticalEffectFormula } from '../safety/seismic-combinations.ts';
import { borrow, type Sheet } from './sheet.ts';

type Effects = Given<typeof combinationInputs>;

/** One combination, under the number that the combinations calculator gives it. In kN and kN·m. */
export interface LoadCase {
  readonly number: number;
  readonly family: 'gravity' | 'seismic' | 'special' | 'own';
  readonly axial: number;
  readonly moment: number;
  readonly shear: number;
}

type Effect = 'axial' | 'moment' | 'shear';

const SHOWN: Record<Effect, [letter: string, unit: Unit]> = {
  axial: ['N', 'kN'],
  moment: ['M', 'kN.m'],
  shear: ['V', 'kN'],
};
const NOTHING = { dead: 0, live: 0, snow: 0, seismic: 0 };

export const stepOf = ({ number }: LoadCase): string => `combination-${number}`;

/**
 * Runs the combinations calculator once for each effect and pairs the results by number.
 * The wall is symmetrical, so of each pair that differs only in the earthquake's sense one is kept.
 * The gravity combination is left to the caller, since the calculator's has no snow in it.
 */
export function combine(
  factors: Effects,
  effects: Record<Effect, Effects>,
): { cases: LoadCase[]; write(effect: Effect, shown: readonly LoadCase[], sheet: Sheet): void } {
  const run = (effect: Effect): SolutionOf<typeof combinations> =>
    borrow(combinations, { ...NOTHING, ...factors, ...effects[effect] });
  const solved = { axial: run('axial'), moment: run('moment'), shear: run('shear') };
  const cases = solved.axial.details.all.flatMap(({ number, family, value }, index) => {
    if (family === 'gravity' || (family === 'seismic' && number % 2)) return [];
    const at = (effect: Effect): number => item(solved[effect].details.all, index).value;
    return { number, family, axial: value, moment: at('moment'), shear: at('shear') };
  });

  function write(effect: Effect, shown: readonly LoadCase[], sheet: Sheet): void {
    const [letter, unit] = SHOWN[effect];
    const ids = [...shown.map(stepOf), effect === 'axial' && verticalEffectFormula.id];
    const steps = solved[effect].steps.flatMap((step): Step[] =>
      step.kind === 'formula' && ids.includes(step.id)
        ? [{ ...step, unit, symbol: step.symbol.replace(/^U/, letter) }]
        : [],
    );
    sheet.include({ ...solved[effect], warnings: [] }, message(`building.part.${effect}`), steps);
  }
  return { cases, write };
}

/** The first of the items with the greatest measure. */
export function greatest<Item>(items: readonly Item[], measure: (item: Item) => number): Item {
  return items.reduce((most, next) => (measure(next) > measure(most) ? next : most));
}
