import type { Formula } from '#core/calc/formula.ts';
import type { Table } from '#core/calc/table.ts';

/* Every formula and table that a file of the core exports. For build-time code only. */

const modules = import.meta.glob<Record<string, { kind?: string } | undefined>>(
  ['../core/*/**/*.ts', '!../core/calc/**'],
  { eager: true },
);
const exported = [...new Set(Object.values(modules).flatMap((module) => Object.values(module)))];

export const formulas = exported.filter((value): value is Formula => value?.kind === 'formula');
export const tables = exported.filter((value): value is Table => value?.kind === 'table');
