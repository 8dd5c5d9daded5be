import { valueOf } from '../../../calc/index.ts';
import type { Cell } from '../../../calc/table.ts';

/** The value of a table's cell, for the mistake of reading the wrong row. */
export function misread(cell: Cell, values: Record<string, number>): number {
  return typeof cell === 'object' && cell.kind === 'formula' ? valueOf(cell, values) : NaN;
}
