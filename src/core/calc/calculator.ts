import { DomainError } from './errors.ts';
import type { Given, Inputs, ValuesOf } from './input.ts';
import { LazyWorking } from './lazy-working.ts';
import type { Message } from './message.ts';
import type { Step } from './step.ts';
import { validate } from './validate.ts';
import type { Variable } from './variable.ts';
import type { Working } from './working.ts';

/** A number, a verdict, or the name of a case: the message `<output's key>.<name>`. */
export type Output = number | boolean | string;
export type Outputs = Readonly<Record<string, Output>>;

export interface Calculator<
  Specs extends Inputs = Inputs,
  Results extends Outputs = Outputs,
  Details = unknown,
> {
  /** Public and stable: `calculate(id)` and `tools/<id>/`. Its title is the message `<id>.title`. */
  readonly id: string;
  /** The slug of the lesson that teaches it. */
  readonly lesson: string;
  readonly inputs: Specs;
  readonly outputs: { readonly [Name in keyof NoInfer<Results>]: Variable };
  /** `details` holds what only a drawing needs. Unlike `outputs`, it is not public. */
  run(inputs: ValuesOf<Specs>, work: Working): { outputs: Results; details?: Details };
}

export interface Solution<
  Specs extends Inputs = Inputs,
  Results extends Outputs = Outputs,
  Details = unknown,
> {
  readonly calculator: Calculator<Specs, Results, Details>;
  readonly inputs: ValuesOf<Specs>;
  readonly outputs: Results;
  readonly details: Details;
  /** A getter: reading it, or spreading the solution, writes any steps that were put off. */
  readonly steps: readonly Step[];
  readonly warnings: readonly Message[];
}

/** The type of a calculator's solution, for the props of its drawings. */
export type SolutionOf<Definition> =
  Definition extends Calculator<infer Specs, infer Results, infer Details>
    ? Solution<Specs, Results, Details>
    : never;

export function calculator<Specs extends Inputs, Results extends Outputs, Details = undefined>(
  definition: Calculator<Specs, Results, Details>,
): Calculator<Specs, Results, Details> {
  return definition;
}

/** Validates the inputs and runs the calculator. Throws `InputError`. */
export function solve<Specs extends Inputs, Results extends Outputs, Details>(
  definition: Calculator<Specs, Results, Details>,
  given: Given<NoInfer<Specs>> = {},
): Solution<Specs, Results, Details> {
  const inputs = validate(definition.inputs, given);
  const work = new LazyWorking();
  const { outputs, details } = definition.run(inputs, work);
  for (const [name, value] of Object.entries(outputs)) {
    if (typeof value === 'number' && !Number.isFinite(value)) {
      throw new DomainError(`${definition.id} has no value for ${name}`);
    }
  }
  return {
    calculator: definition,
    inputs,
    outputs,
    details: details as Details,
    get steps() {
      return work.finish();
    },
    warnings: work.warnings,
  };
}
