import { solve } from '#core/calc/index.ts';
import { creep } from '#core/concrete/creep.ts';
import { eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
import { lectureColumn } from '#core/concrete/lecture-column.ts';

export { section } from './shrinkage.ts';
export const humid = solve(creep, { kc: lectureColumn.humid.kc });
export const dry = solve(creep, { kc: lectureColumn.dry.kc });
export const humidByEurocode = solve(eurocodeCreep, { humidity: lectureColumn.humid.humidity });
export const dryByEurocode = solve(eurocodeCreep, { humidity: lectureColumn.dry.humidity });
