import { snowDepth } from '#core/actions/snow-depth.ts';
import { snow } from '#core/actions/snow.ts';
import { solve } from '#core/calc/index.ts';

export const house = solve(snow, { altitude: 1600, slope: 35 });
export const blanket = solve(snowDepth, { depth: 1 });
