import { layers, type Layer } from '../../../actions/layers.ts';
import { unitWeightTable } from '../../../actions/unit-weights.ts';
import { numberAt } from '../../../calc/index.ts';
import type { Random } from '../../random.ts';
import type { Sheet } from '../../sheet.ts';

/** The usual Syrian floor. Thicknesses are in centimetres, as on a drawing. */
type Floor = Readonly<Record<'tiles' | 'sand' | 'sandWeight' | 'slab', number>>;

export const FLOOR_UNITS = { tiles: 'cm', sand: 'cm', sandWeight: 'kN/m3', slab: 'cm' } as const;

export const tileWeight = { value: 25, unit: 'kN/m3' } as const;

export function drawFloor(random: Random): Floor {
  return {
    tiles: random.pick([2, 3]),
    sand: random.between(4, 10),
    sandWeight: random.between(16, 18),
    slab: random.between(12, 20),
  };
}

export function layersOf({ tiles, sand, sandWeight, slab }: Floor): Layer[] {
  const tabled = (material: 'render' | 'reinforced-concrete', centimetres: number): Layer => ({
    material,
    thickness: centimetres / 100,
    unitWeight: numberAt(unitWeightTable, material, 'weight'),
    finish: material === 'render',
  });
  return [
    { material: 'marble', thickness: tiles / 100, unitWeight: tileWeight.value, finish: true },
    tabled('render', 2),
    { material: 'sand', thickness: sand / 100, unitWeight: sandWeight, finish: true },
    tabled('reinforced-concrete', slab),
    tabled('render', 2),
  ];
}

/** Asks for the floor's whole weight. */
export function weighFloor(sheet: Sheet, floor: Floor): number {
  const stack = layersOf(floor);
  sheet.tables.add(unitWeightTable);
  if (sheet.errs('ceiling-plaster-left-out')) stack.pop();
  const kept = sheet.errs('slab-weight-left-out') ? stack.filter(({ finish }) => finish) : stack;
  const plan = { ask: { floorWeight: 'floor-weight' }, until: 'floor-weight' };
  return sheet.solve(layers, { layers: kept }, plan).load;
}
