import { findingTex, holds, type Condition } from './condition.ts';
import { substitutedTex } from './expression-tex.ts';
import type { Values } from './expression.ts';
import { formulaTex, valueOf, type Formula } from './formula.ts';
import { message, type Message, type Params } from './message.ts';
import type { Source } from './source.ts';
import type { LookupStep, Step } from './step.ts';
import { numberAt, rowFor, rowOf, type Cell, type Row, type Table } from './table.ts';
import type { Variable } from './variable.ts';

/** For a rule that is used more than once in a calculation. */
export interface Instance<Name extends string = string> {
  readonly id?: string;
  readonly label?: Message;
  /** TeX to show in place of the result's symbol or of a name's. */
  readonly symbols?: Partial<Record<Name | 'result', string>>;
}

export interface Reason {
  /** The message key that says what was decided or required. */
  readonly key: string;
  readonly params?: Params;
  readonly source: Source;
  readonly id?: string;
}

export interface Branch<Name extends string> extends Reason {
  /** The condition that decided it, shown as it turned out. */
  readonly because?: readonly [Condition<Name>, Values<NoInfer<Name>>];
  readonly gives?: readonly [Variable, number];
}

function heading({ id, key, params, source }: Reason): Pick<Step, 'id' | 'label' | 'source'> {
  return { id: id ?? key, label: message(key, params), source };
}

function reading({ tex, unit }: Variable, value: number): Required<LookupStep>['reading'] {
  return { symbol: tex, value, unit };
}

/** The sheet that a calculator works on: each call computes a value and writes its line. */
export class Working {
  readonly steps: Step[] = [];
  readonly warnings: Message[] = [];

  apply<Name extends string>(
    rule: Formula<Name>,
    values: Values<NoInfer<Name>>,
    { id = rule.id, label = message(rule.result.key), symbols }: Instance<NoInfer<Name>> = {},
  ): number {
    const value = valueOf(rule, values);
    this.steps.push({
      kind: 'formula',
      id,
      label,
      source: rule.source,
      symbol: symbols?.result ?? rule.result.tex,
      symbolic: formulaTex(rule, symbols),
      substituted: substitutedTex(rule.tree, values),
      value,
      unit: rule.result.unit,
    });
    return value;
  }

  /** Reads a number from a named row. */
  lookUp<Id extends string, Name extends string>(
    data: Table<Id, Name>,
    id: NoInfer<Id>,
    column: NoInfer<Name>,
  ): number {
    const value = numberAt(data, id, column);
    this.#noteRow(data, rowOf(data, id), column, { reading: reading(data.columns[column], value) });
    return value;
  }

  /** Enters a table with values, and applies the row's formula to them if it holds one. */
  lookUpBy<Id extends string, Name extends string>(
    data: Table<Id, Name>,
    values: Values,
    column: NoInfer<Name>,
  ): number {
    const row = rowFor(data, values);
    const finding = row.when && findingTex(row.when, values);
    const cell: Cell = row.cells[column];
    if (typeof cell === 'object' && cell.kind === 'formula') {
      this.#noteRow(data, row, column, { finding });
      return this.apply(cell, values, { id: `${data.id}.value` });
    }
    const value = numberAt(data, row.id, column);
    this.#noteRow(data, row, column, { finding, reading: reading(data.columns[column], value) });
    return value;
  }

  branch<Name extends string>({ because, gives, ...reason }: Branch<Name>): void {
    this.steps.push({
      kind: 'branch',
      ...heading(reason),
      finding: because && findingTex(...because),
      reading: gives && reading(...gives),
    });
  }

  check<Name extends string>(
    rule: Condition<Name>,
    values: Values<NoInfer<Name>>,
    reason: Reason,
  ): boolean {
    const passed = holds(rule, values);
    const finding = findingTex(rule, values);
    this.steps.push({ kind: 'check', ...heading(reason), finding, passed });
    return passed;
  }

  /**
   * For steps that only explain a result found another way, and raise no warning. They keep this
   * place in the working, but `solve` writes them only if its steps are read.
   */
  later(write: (work: Working) => void): void {
    write(this);
  }

  /** For a method used beyond its validity: the numbers stand, with this caution beside them. */
  warn(key: string, params?: Params): void {
    this.warnings.push(message(key, params));
  }

  #noteRow<Name extends string>(
    data: Table<string, Name>,
    row: Row,
    column: Name,
    found: Pick<LookupStep, 'finding' | 'reading'>,
  ): void {
    this.steps.push({
      kind: 'lookup',
      id: data.id,
      label: message(data.columns[column].key),
      source: data.source,
      table: data.id,
      tableNumber: data.number,
      row: row.id,
      rowLabel: data.unlabelled ? undefined : message(`${data.id}.${row.id}`),
      ...found,
    });
  }
}

/** The part of a `Working` that a rule needs, where a plot may want its values without its steps. */
export type Evaluator = Pick<Working, 'apply' | 'branch'>;

/** Computes the same values and writes no steps. */
export const unwritten: Evaluator = { apply: valueOf, branch: () => undefined };
