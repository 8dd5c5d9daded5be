import { liveLoadReduction } from '#core/actions/live-load-reduction.ts';
import { occupancyTable } from '#core/actions/occupancy.ts';
import { numberAt, solve } from '#core/calc/index.ts';

export const column = solve(liveLoadReduction, {
  levels: 9,
  roofLive: numberAt(occupancyTable, 'roof-flat', 'load'),
  floorLive: numberAt(occupancyTable, 'home-rooms', 'load'),
  area: 22.5,
  residential: true,
});
