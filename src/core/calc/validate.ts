import {
  checkedList,
  checkedNumber,
  checkedOption,
  checkedRecord,
  kindOf,
  refuseStrayNames,
} from './checks.ts';
import { InputError } from './errors.ts';
import type { Input, Inputs, ValuesOf } from './input.ts';
import { message } from './message.ts';

function checkedValue(path: string, value: unknown, spec: Input): unknown {
  switch (spec.kind) {
    case 'number':
      return checkedNumber(path, value, spec);
    case 'choice':
      return checkedOption(path, value, spec.options);
    case 'flag':
      if (typeof value === 'boolean') return value;
      throw new InputError(path, message('input.notTrueOrFalse', { got: kindOf(value) }));
    case 'list':
      return checkedList(path, value, spec).map((item, index) =>
        validate(spec.item, item, `${path}.${index}`),
      );
  }
}

/** Fills in defaults and refuses the first input that is wrong or unknown. */
export function validate<Specs extends Inputs>(
  specs: Specs,
  given: unknown,
  parent = '',
): ValuesOf<Specs> {
  const prefix = parent && `${parent}.`;
  const fields = checkedRecord(parent || 'inputs', given);
  refuseStrayNames(fields, Object.keys(specs), prefix);

  const entries = Object.entries(specs).map(([name, spec]) => {
    const { [name]: value = spec.default } = fields;
    return [name, checkedValue(prefix + name, value, spec)];
  });
  return Object.fromEntries(entries) as ValuesOf<Specs>;
}
