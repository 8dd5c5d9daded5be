import type { Calculator, Outputs, Solution } from '../calc/calculator.ts';
import { InputError, message, solve, Working } from '../calc/index.ts';
import type { Given, Inputs } from '../calc/input.ts';
import type { Message } from '../calc/message.ts';
import { resultOf, type Step } from '../calc/step.ts';
import type { Unit } from '../calc/units.ts';

/** A run of steps under one heading. */
export interface Part {
  readonly title: Message;
  readonly lesson: string;
  readonly steps: readonly Step[];
  /** The calculator and inputs that repeat it on a tool page. */
  readonly tool?: { readonly id: string; readonly inputs: Readonly<Record<string, unknown>> };
}

/** A number that a section reports, with the step that gave it. */
export interface Finding {
  readonly name: string;
  readonly label: Message;
  readonly symbol: string;
  readonly value: number;
  readonly unit: Unit;
  readonly step: Step;
  readonly part: Part;
}

export interface Requirement {
  readonly label: Message;
  readonly passed: boolean;
  /** Demand over capacity, where the requirement is one of strength. */
  readonly usage?: number;
}

/** A calculator has refused what the building gave it. */
export class Refusal extends Error {
  readonly reason: Message;

  constructor(reason: Message) {
    super(reason.key);
    this.reason = reason;
  }
}

/** Solves a calculator, and words a refusal so that it names the quantity that was refused. */
export function borrow<Specs extends Inputs, Results extends Outputs, Details>(
  tool: Calculator<Specs, Results, Details>,
  given: Given<NoInfer<Specs>>,
): Solution<Specs, Results, Details> {
  try {
    return solve(tool, given);
  } catch (error) {
    const spec = error instanceof InputError && tool.inputs[error.field];
    if (!spec) throw error;
    const value = given[error.field];
    const params = { field: message(spec.key), cause: error.reason };
    throw new Refusal(
      spec.kind === 'number' && typeof value === 'number'
        ? message('building.refusedValue', { ...params, value: { value, unit: spec.unit } })
        : message('field.fault', params),
    );
  }
}

/** What a section writes on: its own working, that of the calculators it uses, and its conclusions. */
export class Sheet {
  readonly parts: Part[] = [];
  readonly findings: Finding[] = [];
  readonly requirements: Requirement[] = [];
  readonly warnings: Message[] = [];
  readonly verdicts: Message[] = [];

  /** Starts a part whose steps the section writes itself. */
  begin(name: string, lesson: string, tool?: Part['tool']): Working {
    const work = new Working();
    this.parts.push({ title: message(`building.part.${name}`), lesson, steps: work.steps, tool });
    return work;
  }

  /** Copies in a solution's working, or the chosen steps of it, with its warnings. */
  include<Solved extends Omit<Solution, 'inputs'> & { inputs: object }>(
    solution: Solved,
    title = message(`${solution.calculator.id}.title`),
    steps = solution.steps,
  ): Solved {
    const { id, lesson } = solution.calculator;
    this.parts.push({ title, lesson, steps, tool: { id, inputs: { ...solution.inputs } } });
    for (const warning of solution.warnings) this.warn(warning);
    return solution;
  }

  use<Specs extends Inputs, Results extends Outputs, Details>(
    tool: Calculator<Specs, Results, Details>,
    given: Given<NoInfer<Specs>>,
    part?: string,
  ): Solution<Specs, Results, Details> {
    return this.include(borrow(tool, given), part ? message(`building.part.${part}`) : undefined);
  }

  /**
   * Reports the value of the latest step, or of the latest with this id, as `building.result.<name>`.
   * `knownAs` is its symbol in the later sections, if the step has another.
   */
  report(name: string, stepId?: string, knownAs?: string): number {
    const part = this.parts.at(-1);
    const step = part?.steps.findLast(({ id }) => !stepId || id === stepId);
    const result = resultOf(step);
    if (!part || !step || !result) throw new RangeError(`No step gives "${name}"`);
    const { value, unit } = result;
    const symbol = knownAs ?? result.symbol;
    this.findings.push({
      name,
      label: message(`building.result.${name}`),
      symbol,
      value,
      unit,
      step,
      part,
    });
    return value;
  }

  require(name: string, passed: boolean, usage?: number): void {
    this.requirements.push({ label: message(`building.check.${name}`), passed, usage });
  }

  conclude(name: string, params?: Message['params']): void {
    this.verdicts.push(message(`building.verdict.${name}`, params));
  }

  warn(warning: Message): void {
    const text = JSON.stringify(warning);
    if (!this.warnings.some((other) => JSON.stringify(other) === text)) this.warnings.push(warning);
  }
}
