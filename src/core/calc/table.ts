import { holds, type Condition } from './condition.ts';
import { DomainError } from './errors.ts';
import type { Values } from './expression.ts';
import type { Formula } from './formula.ts';
import type { Source } from './source.ts';
import type { UnitSystem } from './units.ts';
import type { Variable } from './variable.ts';

export interface Range {
  readonly kind: 'range';
  readonly from: number;
  readonly to: number;
}

export function range(from: number, to: number): Range {
  return { kind: 'range', from, to };
}

export type Cell = number | Range | Formula;

export interface Column extends Variable {
  /** For a column that the source prints once per unit system: the one it belongs to. */
  readonly system?: UnitSystem;
}

export interface Row<Id extends string = string, Name extends string = string> {
  /** Its label is the message `<table id>.<row id>`. */
  readonly id: Id;
  /** The heading it stands under: the message `<table id>.group.<group>`. */
  readonly group?: string;
  /** A remark on the row: the message `<table id>.note.<note>`. */
  readonly note?: string;
  /** When this row applies, in a table that is entered with a number. */
  readonly when?: Condition;
  readonly cells: Readonly<Record<Name, Cell>>;
}

interface TableDefinition<Id extends string, Name extends string> {
  /** Unique and stable. The title is the message `<id>`, the first column's heading `<id>.heading`. */
  readonly id: string;
  /** The number printed in the source, if it has one. */
  readonly number?: string;
  readonly source: Source;
  /** Set when the rows have no words of their own, only numbers or conditions. */
  readonly unlabelled?: true;
  readonly columns: Readonly<Record<Name, Column>>;
  readonly rows: readonly Row<Id, NoInfer<Name>>[];
}

export interface Table<
  Id extends string = string,
  Name extends string = string,
> extends TableDefinition<Id, Name> {
  readonly kind: 'table';
}

export function table<const Id extends string, Name extends string>(
  definition: TableDefinition<Id, Name>,
): Table<Id, Name> {
  return { kind: 'table', ...definition };
}

export function rowIds<Id extends string>(data: Table<Id>): Id[] {
  return data.rows.map((row) => row.id);
}

export function rowOf<Id extends string, Name extends string>(
  data: Table<Id, Name>,
  id: NoInfer<Id>,
): Row<Id, Name> {
  const row = data.rows.find((candidate) => candidate.id === id);
  if (!row) throw new RangeError(`Table "${data.id}" has no row "${id}"`);
  return row;
}

/** The first row whose condition these values meet. */
export function rowFor<Id extends string, Name extends string>(
  data: Table<Id, Name>,
  values: Values,
): Row<Id, Name> {
  const row = data.rows.find(({ when }) => when && holds(when, values));
  if (!row) throw new DomainError(`Table "${data.id}" has no row for ${JSON.stringify(values)}`);
  return row;
}

/** A cell's least and greatest value: the same number twice unless the source prints a range. */
export function boundsAt<Id extends string, Name extends string>(
  data: Table<Id, Name>,
  id: NoInfer<Id>,
  column: NoInfer<Name>,
): Range {
  const cell: Cell = rowOf(data, id).cells[column];
  if (typeof cell === 'number') return range(cell, cell);
  if (cell.kind === 'range') return cell;
  throw new TypeError(`Table "${data.id}" has a formula at ${id}, ${column}`);
}

export function numberAt<Id extends string, Name extends string>(
  data: Table<Id, Name>,
  id: NoInfer<Id>,
  column: NoInfer<Name>,
): number {
  const { from, to } = boundsAt(data, id, column);
  if (from !== to) throw new TypeError(`Table "${data.id}" has a range at ${id}, ${column}`);
  return from;
}
