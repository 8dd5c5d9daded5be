import type { Formula } from '#core/calc/formula.ts';
import type { Table } from '#core/calc/table.ts';

/* Every formula and table that a file of the core exports. For build-time code only. */

export type Rule = Formula | Table;

export interface Export {
  /** Below `src/core/`: `actions/wind-speed.ts`. */
  readonly file: string;
  readonly name: string;
  readonly value: unknown;
}

const modules = import.meta.glob<Record<string, unknown>>(
  ['../core/*/**/*.ts', '!../core/calc/**', '!../core/problems/**'],
  { eager: true },
);

export const coreExports: readonly Export[] = Object.entries(modules).flatMap(([path, module]) =>
  Object.entries(module).map(([name, value]) => ({
    file: path.replace('../core/', ''),
    name,
    value,
  })),
);

/** The rule that a value is, or the rules that it holds if it is a list or a record of them. */
export function rulesIn(value: unknown, depth = 2): Rule[] {
  if (typeof value !== 'object' || value === null) return [];
  const { kind, source } = value as Partial<Rule>;
  if (source && (kind === 'formula' ? 'tree' in value : kind === 'table')) return [value as Rule];
  return depth ? Object.values(value).flatMap((inner) => rulesIn(inner, depth - 1)) : [];
}

/** The formulas in a table's cells. */
export function formulasIn(table: Table): Formula[] {
  return table.rows
    .flatMap((row) => Object.values(row.cells))
    .filter((cell) => typeof cell === 'object' && cell.kind === 'formula');
}

const exported = [...new Set(coreExports.flatMap(({ value }) => rulesIn(value)))];

export const formulas = exported.filter((rule) => rule.kind === 'formula');
export const tables = exported.filter((rule) => rule.kind === 'table');
