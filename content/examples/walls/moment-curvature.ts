import { solve } from '#core/calc/index.ts';
import { wallBending } from '#core/walls/bending.ts';

/** Only two rows of bars, so that every force can be checked by hand. */
export const twoRows = solve(wallBending, {
  length: 2000,
  thickness: 200,
  axial: 400,
  layout: 'list',
  bars: [
    { x: 50, area: 600 },
    { x: 1950, area: 600 },
  ],
  curvature: 0.004,
});
