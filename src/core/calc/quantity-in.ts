import type { Solution } from './calculator.ts';
import { resultOf } from './step.ts';
import type { Quantity } from './units.ts';

/** A solution's output, input or step result of that name, looked for in that order. */
export function quantityIn(solution: Solution, name: string): Quantity {
  const { calculator, outputs, inputs } = solution;
  const [output, outputSpec] = [outputs[name], calculator.outputs[name]];
  if (typeof output === 'number' && outputSpec) return { value: output, unit: outputSpec.unit };

  const [input, inputSpec] = [inputs[name], calculator.inputs[name]];
  if (typeof input === 'number' && inputSpec?.kind === 'number') {
    return { value: input, unit: inputSpec.unit };
  }

  const result = resultOf(solution.steps.find(({ id }) => id === name));
  if (!result) throw new RangeError(`${calculator.id} has no number "${name}"`);
  return { value: result.value, unit: result.unit };
}
