import { solve } from '#core/calc/index.ts';
import { strengthFactor } from '#core/safety/strength-factor.ts';

export const upper = solve(strengthFactor, { axial: 700, fc: 20, area: 160000 });
export const lower = solve(strengthFactor, { axial: 1900, fc: 20, area: 160000 });
