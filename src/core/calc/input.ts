import { rowIds, type Table } from './table.ts';
import type { Variable } from './variable.ts';

interface NumberOptions {
  /** The stated range, ends included. A value outside it is refused. */
  readonly min: number;
  readonly max: number;
  readonly default: number;
  /** For counts. */
  readonly whole?: boolean;
  /** The everyday part of the range, which the slider and the drawing cover, and its step. */
  readonly slider: readonly [from: number, to: number, step: number];
}

export interface NumberInput extends Variable, NumberOptions {
  readonly kind: 'number';
}

export interface ChoiceInput<Option extends string = string> {
  readonly kind: 'choice';
  readonly key: string;
  readonly options: readonly Option[];
  /** An option's label is the message `<optionKey>.<option>`. */
  readonly optionKey: string;
  readonly default: Option;
}

export interface FlagInput {
  readonly kind: 'flag';
  readonly key: string;
  readonly default: boolean;
}

export type ScalarInput = NumberInput | ChoiceInput | FlagInput;
type ItemInputs = Readonly<Record<string, ScalarInput>>;

export interface ListInput<Item extends ItemInputs = ItemInputs> {
  readonly kind: 'list';
  readonly key: string;
  readonly item: Item;
  /** The least and greatest number of items. */
  readonly min: number;
  readonly max: number;
  readonly default: readonly Readonly<Record<string, unknown>>[];
}

export type Input = ScalarInput | ListInput;
export type Inputs = Readonly<Record<string, Input>>;

export type ValueOf<Spec extends Input> =
  Spec extends ListInput<infer Item>
    ? readonly ValuesOf<Item>[]
    : Spec extends ChoiceInput<infer Option>
      ? Option
      : Spec extends FlagInput
        ? boolean
        : number;

export type ValuesOf<Specs extends Inputs> = {
  readonly [Name in keyof Specs]: ValueOf<Specs[Name]>;
};

/** What a caller gives: anything left out, in a list's items too, takes its default. */
export type Given<Specs extends Inputs> = {
  readonly [Name in keyof Specs]?: Specs[Name] extends ListInput<infer Item>
    ? readonly Partial<ValuesOf<Item>>[]
    : ValueOf<Specs[Name]>;
};

export function numberInput(quantity: Variable, options: NumberOptions): NumberInput {
  return { kind: 'number', ...quantity, ...options };
}

export function choiceInput<const Option extends string>(
  key: string,
  options: readonly Option[],
  initial: NoInfer<Option>,
): ChoiceInput<Option> {
  return { kind: 'choice', key, options, optionKey: key, default: initial };
}

/** A choice among a table's rows, under the table's own labels. */
export function rowInput<Id extends string>(
  data: Table<Id>,
  initial: NoInfer<Id>,
): ChoiceInput<Id> {
  return { ...choiceInput(`${data.id}.heading`, rowIds(data), initial), optionKey: data.id };
}

export function flagInput(key: string, initial: boolean): FlagInput {
  return { kind: 'flag', key, default: initial };
}

export function listInput<Item extends ItemInputs>(
  key: string,
  item: Item,
  options: { min: number; max: number; default: readonly Partial<ValuesOf<NoInfer<Item>>>[] },
): ListInput<Item> {
  return { kind: 'list', key, item, ...options };
}
