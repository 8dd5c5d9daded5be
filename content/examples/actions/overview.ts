import { loadPath } from '#core/actions/load-path.ts';
import { solve } from '#core/calc/index.ts';

export const block = solve(loadPath, { floors: 5, bay: 4.5, dead: 7, live: 2, footing: 2.2 });
