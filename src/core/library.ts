import { solve, type Outputs } from './calc/calculator.ts';
import { checkedEntry } from './calc/checks.ts';
import type { Given, Input, Inputs } from './calc/input.ts';
import type { Message } from './calc/message.ts';
import type { Step } from './calc/step.ts';
import { unitLabel } from './calc/units.ts';
import { registry } from './registry.ts';

export interface Calculation {
  readonly outputs: Outputs;
  readonly steps: readonly Step[];
  /** Not empty when a method is used beyond its validity. */
  readonly warnings: readonly Message[];
}

type InputDescription = Readonly<
  | { kind: 'number'; unit: string; min: number; max: number; whole: boolean; default: number }
  | { kind: 'choice'; options: readonly string[]; default: string }
  | { kind: 'flag'; default: boolean }
  | { kind: 'list'; min: number; max: number; item: InputDescriptions; default: readonly object[] }
>;

interface InputDescriptions {
  readonly [name: string]: InputDescription;
}

export interface CalculatorDescription {
  readonly id: string;
  readonly inputs: InputDescriptions;
  readonly outputs: Readonly<Record<string, { readonly unit: string }>>;
}

function mapValues<From, To>(
  record: Readonly<Record<string, From>>,
  convert: (value: From) => To,
): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name, convert(value)]));
}

function describeInput(spec: Input): InputDescription {
  switch (spec.kind) {
    case 'number': {
      const { kind, min, max, whole = false } = spec;
      return { kind, unit: unitLabel(spec.unit, 'si'), min, max, whole, default: spec.default };
    }
    case 'choice':
      return { kind: spec.kind, options: [...spec.options], default: spec.default };
    case 'flag':
      return { kind: spec.kind, default: spec.default };
    case 'list': {
      const { kind, min, max } = spec;
      const item = mapValues(spec.item, describeInput);
      return { kind, min, max, item, default: spec.default.map((entry) => ({ ...entry })) };
    }
  }
}

/** Every calculator with its inputs and outputs. A copy: changing it changes no calculation. */
export const calculators: readonly CalculatorDescription[] = registry.map((definition) => ({
  id: definition.id,
  inputs: mapValues(definition.inputs, describeInput),
  outputs: mapValues(definition.outputs, ({ unit }) => ({ unit: unitLabel(unit, 'si') })),
}));

/**
 * Runs a calculator. Inputs left out take their defaults.
 * @throws InputError for a refused input, or with the field `id` if there is no such calculator.
 */
export function calculate(id: string, inputs: Readonly<Record<string, unknown>> = {}): Calculation {
  const definition = checkedEntry(id, registry);
  const { outputs, steps, warnings } = solve(definition, inputs as Given<Inputs>);
  // A step's source is the rule's own object, which the caller must not be able to change.
  const copies = steps.map((step) => ({ ...step, source: { ...step.source } }));
  return { outputs, steps: copies, warnings };
}
