import { solve } from '#core/calc/index.ts';
import { thermal } from '#core/concrete/thermal.ts';

const member = { expansion: 1e-5, modulus: 15000, length: 1000 };

export const warmed = solve(thermal, { ...member, temperatureChange: 50 });
export const cooled = solve(thermal, { ...member, temperatureChange: -50 });
