import { InputError } from './errors.ts';
import { message, type Message } from './message.ts';
import type { Unit } from './units.ts';

/* Each `checked…` returns a caller's value with its type known, or throws `InputError` at `path`. */

export interface Limits {
  /** Ends included. */
  readonly min: number;
  readonly max: number;
  readonly unit?: Unit;
  readonly whole?: boolean;
}

/** `string`, `undefined`, `NaN`, `Map`: enough to see what went wrong, and never the caller's text. */
export function kindOf(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return `${value}`;
  return typeof value === 'object' ? {}.toString.call(value).slice(8, -1) : typeof value;
}

/** Why a value is not a number within these limits, if it is not. */
export function numberFault(
  { min, max, unit = '', whole }: Limits,
  value: unknown,
): Message | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) {
    return message('input.notANumber', { got: kindOf(value) });
  }
  if (value < min || value > max) {
    return message('input.outOfRange', { min: { value: min, unit }, max: { value: max, unit } });
  }
  return whole && !Number.isInteger(value) ? message('input.notWhole') : undefined;
}

export function checkedNumber(
  path: string,
  value: unknown,
  limits: Limits = { min: -Infinity, max: Infinity },
): number {
  const fault = numberFault(limits, value);
  if (fault) throw new InputError(path, fault);
  return value as number;
}

export function checkedOption<Option extends string>(
  path: string,
  value: unknown,
  options: readonly Option[],
): Option {
  if (options.includes(value as Option)) return value as Option;
  throw new InputError(path, message('input.notAnOption', { options: options.join(', ') }));
}

/** The entry that a caller's `id` names. */
export function checkedEntry<Entry extends { readonly id: string }>(
  id: unknown,
  entries: readonly Entry[],
): Entry {
  const ids = entries.map((entry) => entry.id);
  return entries[ids.indexOf(checkedOption('id', id, ids))] as Entry;
}

/** A copy, in which a hole has become `undefined` and so cannot slip past `map`. */
export function checkedList(path: string, value: unknown, { min, max }: Limits): unknown[] {
  if (!Array.isArray(value)) {
    throw new InputError(path, message('input.notAList', { got: kindOf(value) }));
  }
  if (value.length >= min && value.length <= max) return [...value];
  throw new InputError(path, message('input.wrongCount', { min, max, got: value.length }));
}

/** A `Map` or a forgotten `Promise` has no properties, and would pass for "take every default". */
export function checkedRecord(path: string, value: unknown): Readonly<Record<string, unknown>> {
  const got = kindOf(value);
  if (got === 'Object' || got === 'Module') return value as Record<string, unknown>;
  throw new InputError(path, message('input.notAnObject', { got }));
}

/** A misspelt name would otherwise take its default and give a plausible, wrong result. */
export function refuseStrayNames(given: object, known: readonly string[], prefix = ''): void {
  const stray = Object.keys(given).find((name) => !known.includes(name));
  if (stray === undefined) return;
  throw new InputError(prefix + stray, message('input.unknownName', { names: known.join(', ') }));
}
