import type { Step } from '#core/calc/step.ts';
import type { Table } from '#core/calc/table.ts';

/** The rows of a table that a calculation read, for `CodeTable` to light up. */
export function rowsInUse(steps: readonly Step[], table: Table): string[] {
  return steps.flatMap((step) =>
    step.kind === 'lookup' && step.table === table.id ? step.row : [],
  );
}
