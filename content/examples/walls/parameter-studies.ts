import { solve } from '#core/calc/index.ts';
import { wallStudy } from '#core/walls/study.ts';

export const byRatio = solve(wallStudy, { study: 'ratio' });
export const byColumnSteel = solve(wallStudy, { study: 'boundary-ratio' });
export const byColumnLength = solve(wallStudy, { study: 'boundary-length' });
export const byLoad = solve(wallStudy, { study: 'axial' });
export const byLength = solve(wallStudy, { study: 'length' });
export const byLengthFixed = solve(wallStudy, { study: 'length', paperYield: true });
export const bySteel = solve(wallStudy, { study: 'fy' });
export const byConcrete = solve(wallStudy, { study: 'fc' });
