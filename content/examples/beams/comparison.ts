import { item } from '#core/beams/beam.ts';
import { paperTables } from '#core/beams/paper-tables.ts';
import { HALF_LOAD, paperCase } from '#core/beams/study.ts';
import { twoSpanStudy } from '#core/beams/two-span-study.ts';
import { solve, type SolutionOf } from '#core/calc/index.ts';

/** The middle column of a table, by its number. */
const middleOf = (number: number, share: number): SolutionOf<typeof twoSpanStudy> =>
  solve(twoSpanStudy, paperCase(item(paperTables, number - 1), 1, share));

export const table1 = middleOf(1, HALF_LOAD);
export const table4 = middleOf(4, HALF_LOAD);
export const table4Equal = middleOf(4, 1);
export const table10 = middleOf(10, 1);
