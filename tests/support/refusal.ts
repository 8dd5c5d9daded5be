import { calculate, InputError } from '#core/index.ts';

/** The field that a calculator refuses for these inputs, or undefined if it accepts them. */
export function refusedField(id, inputs) {
  try {
    calculate(id, inputs);
  } catch (error) {
    if (error instanceof InputError) return error.field;
    throw error;
  }
  return undefined;
}

export const warningsOf = (id, inputs) => calculate(id, inputs).warnings.map(({ key }) => key);
