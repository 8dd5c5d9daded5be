import { layers } from '#core/actions/layers.ts';
import { solve } from '#core/calc/index.ts';

export const flat = solve(layers, {
  floor: 'services',
  layers: [
    { material: 'marble', thickness: 0.02, unitWeight: 25, finish: true },
    { material: 'render', thickness: 0.03, unitWeight: 23, finish: true },
    { material: 'sand', thickness: 0.07, unitWeight: 18, finish: true },
    { material: 'reinforced-concrete', thickness: 0.16, unitWeight: 25 },
    { material: 'render', thickness: 0.02, unitWeight: 23, finish: true },
  ],
});
