import { dynamicFactor } from '#core/actions/dynamic-factor.ts';
import { unitWeight, unitWeightTable } from '#core/actions/unit-weights.ts';
import { formula, lecture, numberAt, solve, variable, Working } from '#core/calc/index.ts';

const slabWeight = formula({
  id: 'slab-weight',
  result: dynamicFactor.inputs.dead,
  expression: 't * b * L * gamma',
  where: {
    t: variable('layers.thickness', 't', 'm'),
    b: variable('dynamic-factor.width', 'b', 'm'),
    L: dynamicFactor.inputs.length,
    gamma: unitWeight,
  },
  source: lecture('6-1-4'),
});

/** The lecture's own example. */
export const size = { t: 0.2, b: 3, L: 5 };
export const weighing = new Working();
const gamma = numberAt(unitWeightTable, 'reinforced-concrete', 'weight');
const dead = weighing.apply(slabWeight, { ...size, gamma });
export const slab = solve(dynamicFactor, { length: size.L, dead, live: 100 });
