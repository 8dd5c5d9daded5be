import { holds, type Condition } from '#core/calc/condition.ts';
import { DomainError } from '#core/calc/errors.ts';
import { valueOf, type Formula } from '#core/calc/formula.ts';
import type { Cell, Row, Table } from '#core/calc/table.ts';
import type { Variable } from '#core/calc/variable.ts';

/* Entering a table with the reader's own values. It runs in the browser, on the table as JSON. */

/** Values in the core's units, by `nameOf` their variable. */
export type Entered = ReadonlyMap<string, number>;

export const nameOf = ({ key, tex }: Variable): string => `${key} ${tex}`;

const isFormula = (cell: Cell): cell is Formula =>
  typeof cell === 'object' && cell.kind === 'formula';

/** What a table is entered with: the variables of its conditions, then those of its formulas. */
export function entryVariables({ rows }: Table): Variable[] {
  const rules = [
    ...rows.flatMap(({ when }) => when ?? []),
    ...rows.flatMap(({ cells }) => Object.values(cells).filter(isFormula)),
  ];
  const variables = rules.flatMap(({ where }) => Object.values(where));
  return [...new Map(variables.map((variable) => [nameOf(variable), variable])).values()];
}

function valuesFor(
  { where }: Formula | Condition,
  entered: Entered,
): Record<string, number> | undefined {
  const values: Record<string, number> = {};
  for (const [name, variable] of Object.entries(where)) {
    const value = entered.get(nameOf(variable));
    if (value === undefined) return undefined;
    values[name] = value;
  }
  return values;
}

/** Undefined where the rule has no value, as at a division by zero. */
function attempt<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof DomainError) return undefined;
    throw error;
  }
}

/** A cell's number, if it has one for these values. */
export function cellValue(cell: Cell | undefined, entered: Entered): number | undefined {
  if (cell === undefined || typeof cell === 'number') return cell;
  const values = isFormula(cell) && valuesFor(cell, entered);
  return values ? attempt(() => valueOf(cell, values)) : undefined;
}

/**
 * The first row whose condition the values meet or, in a table without conditions, every row whose
 * formulas they complete. `waiting` means that a value is still missing.
 */
export function rowsFor({ rows }: Table, entered: Entered): readonly Row[] | 'waiting' {
  if (!rows.some(({ when }) => when)) {
    const complete = rows.filter(({ cells }) =>
      Object.values(cells).some((cell) => isFormula(cell) && valuesFor(cell, entered)),
    );
    return complete.length ? complete : 'waiting';
  }
  for (const row of rows) {
    const { when } = row;
    if (!when) continue;
    const values = valuesFor(when, entered);
    if (!values) return 'waiting';
    if (attempt(() => holds(when, values))) return [row];
  }
  return [];
}
