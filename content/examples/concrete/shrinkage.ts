import { solve } from '#core/calc/index.ts';
import { lectureColumn } from '#core/concrete/lecture-column.ts';
import { notionalThickness } from '#core/concrete/notional-thickness.ts';
import { shrinkage } from '#core/concrete/shrinkage.ts';

export const section = solve(notionalThickness, { shape: 'square', side: lectureColumn.side });
export const column = solve(shrinkage, {
  basic: 4e-4,
  steelRatio: 0.015,
  length: lectureColumn.length,
});
