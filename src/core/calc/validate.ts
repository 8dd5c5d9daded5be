import { InputError } from './errors.ts';
import type { Input, Inputs, ListInput, NumberInput, ValuesOf } from './input.ts';
import { message, type Message } from './message.ts';

/** Why a value does not suit a number input, if it does not. */
export function numberFault(spec: NumberInput, value: unknown): Message | undefined {
  if (typeof value !== 'number' || !Number.isFinite(value)) return message('input.notANumber');
  if (value < spec.min || value > spec.max) {
    const { min, max, unit } = spec;
    return message('input.outOfRange', { min: { value: min, unit }, max: { value: max, unit } });
  }
  return spec.whole && !Number.isInteger(value) ? message('input.notWhole') : undefined;
}

function faultOf(spec: Input, value: unknown): Message | undefined {
  switch (spec.kind) {
    case 'number':
      return numberFault(spec, value);
    case 'choice':
      return spec.options.includes(value as string)
        ? undefined
        : message('input.notAnOption', { options: spec.options.join(', ') });
    case 'flag':
      return typeof value === 'boolean' ? undefined : message('input.notTrueOrFalse');
    case 'list':
      if (!Array.isArray(value)) return message('input.notAList');
      return value.length < spec.min || value.length > spec.max
        ? message('input.wrongCount', { min: spec.min, max: spec.max })
        : undefined;
  }
}

function validateItems(spec: ListInput, items: readonly unknown[], path: string): unknown[] {
  return Array.from(items, (item, index) => validate(spec.item, item, `${path}.${index}`));
}

/**
 * Fills in defaults and refuses the first input that is wrong.
 * An unknown name is refused too: a misspelt input would otherwise give a plausible, wrong result.
 */
export function validate<Specs extends Inputs>(
  specs: Specs,
  given: unknown,
  parent = '',
): ValuesOf<Specs> {
  const pathOf = (name: string): string => (parent ? `${parent}.${name}` : name);
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new InputError(parent || 'inputs', message('input.notAnObject'));
  }
  const stray = Object.keys(given).find((name) => !Object.hasOwn(specs, name));
  if (stray !== undefined) throw new InputError(pathOf(stray), message('input.unknownName'));

  const entries = Object.entries(specs).map(([name, spec]) => {
    const { [name]: value = spec.default } = given as Record<string, unknown>;
    const fault = faultOf(spec, value);
    if (fault) throw new InputError(pathOf(name), fault);
    return [name, spec.kind === 'list' ? validateItems(spec, value as [], pathOf(name)) : value];
  });
  return Object.fromEntries(entries) as ValuesOf<Specs>;
}
