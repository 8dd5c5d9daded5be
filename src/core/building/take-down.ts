import { liveLoadReduction, type Slab } from '../actions/live-load-reduction.ts';
import { unitWeightTable } from '../actions/unit-weights.ts';
import { message, type Working } from '../calc/index.ts';
import type { Tributary } from './grid.ts';
import type { Building } from './inputs.ts';
import type { loadsSection } from './loads.ts';
import { joins, roofWeight } from './rules.ts';
import type { DataOf } from './section.ts';
import type { Sheet } from './sheet.ts';

export const FRAME = ['storeys', 'storeyHeight', 'beamWidth', 'beamDrop'] as const;
type Frame = Pick<Building, (typeof FRAME)[number]>;
type Loads = DataOf<typeof loadsSection>;

/** In kN: a typical storey, the top storey, and all of them. */
export interface DeadLoad {
  readonly floor: number;
  readonly roof: number;
  readonly dead: number;
}

/** In kN at the foot. `variable` is the live load with the roof taking snow instead, where snow is more. */
export interface VariableLoad {
  readonly live: number;
  readonly snow: number;
  readonly variable: number;
  readonly reduced: boolean;
  readonly slabs: readonly Slab[];
}

export const concreteWeight = (work: Working): number =>
  work.lookUp(unitWeightTable, 'reinforced-concrete', 'weight');

/** `own` is the weight of one storey of the support itself. */
export function takeDownDead(
  frame: Frame,
  loads: Loads,
  { area: A, beams: l, own: Gs, gamma }: Tributary & { own: number; gamma: number },
  work: Working,
): DeadLoad {
  const wb = work.apply(joins.beamWeight, { gamma, bw: frame.beamWidth, hw: frame.beamDrop });
  const floor = work.apply(joins.storey, { g: loads.floorDead, A, wb, l, Gs }, { id: 'floor' });
  const top = {
    id: 'roof',
    label: message(roofWeight.key),
    symbols: { result: roofWeight.tex, g: 'g_r' },
  };
  const roof = work.apply(joins.storey, { g: loads.roofDead, A, wb, l, Gs }, top);
  return { floor, roof, dead: work.apply(joins.dead, { Gr: roof, n: frame.storeys, Gf: floor }) };
}

/** Leaves open a part whose last step is `variable`. */
export function takeDownVariable(
  levels: number,
  loads: Loads,
  area: number,
  sheet: Sheet,
): VariableLoad {
  const { roofLive, floorLive, residential } = loads;
  const { outputs, details } = sheet.use(
    liveLoadReduction,
    { levels, roofLive, floorLive, area, residential },
    'liveTakeDown',
  );
  const work = sheet.begin('snowOrLive', 'actions/snow');
  const snow = work.apply(joins.snow, { s: loads.snow, A: area });
  const variable = work.apply(joins.variable, {
    NP: outputs.total,
    S: snow,
    pr: roofLive,
    A: area,
  });
  return { live: outputs.total, snow, variable, reduced: outputs.reduced, slabs: details.slabs };
}
