import type { Calculator, Outputs } from '../calc/calculator.ts';
import { scalarOf, type Values } from '../calc/expression.ts';
import { valueOf } from '../calc/formula.ts';
import type { Given, Inputs } from '../calc/input.ts';
import { message } from '../calc/message.ts';
import { resultOf, type Step } from '../calc/step.ts';
import type { Table } from '../calc/table.ts';
import { validate } from '../calc/validate.ts';
import type { Variable } from '../calc/variable.ts';
import { Working } from '../calc/working.ts';
import type { Part } from './part.ts';

/** A way to work a problem again for its values alone: the steps of a replay have no TeX. */
export interface Replay {
  /** The student's own answers, which later parts then build on. */
  readonly answers?: Readonly<Record<string, number>>;
  /** A known mistake to make. */
  readonly slip?: string;
  /** Rounds each line, as a hand does. */
  readonly round?: (value: number) => number;
}

/** What a mistake makes of a step, given its right value and the values that went into it. */
type Blunder = (right: number, input: (name: string) => number) => number;

export interface Plan {
  /** By part id, the step whose result is asked for: any one of several, where the way branches. */
  readonly ask?: Readonly<Record<string, string | readonly string[]>>;
  /** By mistake, the step or steps at which it is made. */
  readonly slips?: Readonly<Record<string, readonly [step: string | readonly string[], Blunder]>>;
  /** Steps that this problem has no use for, and the last that it has. */
  readonly skip?: readonly string[];
  readonly until?: string;
  /** Steps to leave out together with the row of a table that was read just for them. */
  readonly skipWithRow?: readonly string[];
  /** By part id, steps that the calculator writes early but that belong to a later part. */
  readonly hold?: Readonly<Record<string, readonly string[]>>;
}

function isAmong(id: string, steps: string | readonly string[] = []): boolean {
  return typeof steps === 'string' ? steps === id : steps.includes(id);
}

/**
 * The working of a problem. Calculators write on it as on any other, and it cuts their steps into
 * parts. Marking works the same problem again with a `Replay`, so a carried error or a known
 * mistake passes through the very rules that gave the answer.
 */
export class Sheet extends Working {
  readonly parts: Part[] = [];
  readonly slips = new Set<string>();
  /** The tables that the student needs at hand. */
  readonly tables = new Set<Table>();
  /** The lesson of the parts asked from here on. */
  lesson: string;
  readonly #replay: Replay;
  readonly #typeset: boolean;
  #plan: Plan = {};
  #pastPlan = false;

  constructor(lesson: string, replay?: Replay) {
    super();
    this.lesson = lesson;
    this.#replay = replay ?? {};
    this.#typeset = !replay;
  }

  /** Runs a calculator on this sheet. */
  solve<Specs extends Inputs, Results extends Outputs, Details>(
    calculator: Calculator<Specs, Results, Details>,
    given: Given<NoInfer<Specs>>,
    plan: Plan = {},
  ): Results {
    return this.follow(
      plan,
      () => calculator.run(validate(calculator.inputs, given), this).outputs,
    );
  }

  /** Follows a plan through any code that writes on this sheet. */
  follow<Result>(plan: Plan, write: () => Result): Result {
    this.#plan = plan;
    for (const id of Object.keys(plan.slips ?? {})) this.slips.add(id);
    const result = write();
    [this.#plan, this.#pastPlan] = [{}, false];
    return result;
  }

  /** Whether to make this mistake now. Its explanation is the message `slip.<id>`. */
  errs(id: string): boolean {
    this.slips.add(id);
    return this.#replay.slip === id;
  }

  /** Ends a part with a number, named as its last step names it. Go on with the value returned. */
  ask(id: string, answer: number, as: Partial<Variable> = {}): number {
    const result = resultOf(this.steps.at(-1));
    const { tex = result?.symbol ?? '', unit = result?.unit ?? '' } = as;
    this.parts.push({ kind: 'number', ...this.#close(id), answer, symbol: tex, unit });
    return this.#replay.answers?.[id] ?? answer;
  }

  choose<const Option extends string>(
    id: string,
    options: readonly Option[],
    answer: NoInfer<Option>,
  ): void {
    this.parts.push({
      kind: 'choice',
      ...this.#close(id),
      marks: 1,
      answer,
      options: [...options],
    });
  }

  /** Takes over lines that a solver wrote on another sheet. */
  copy(steps: readonly Step[], wanted: RegExp): void {
    this.steps.push(...steps.filter(({ id }) => wanted.test(id)));
  }

  decide(id: string, answer: boolean): void {
    this.choose(id, ['yes', 'no'], answer ? 'yes' : 'no');
  }

  override apply: Working['apply'] = (rule, values, instance) => {
    const value = this.#typeset ? super.apply(rule, values, instance) : valueOf(rule, values);
    if (!this.#typeset) {
      const { source, result } = rule;
      const blank = {
        symbol: '',
        symbolic: '',
        substituted: '',
        label: instance?.label ?? message(result.key),
      };
      this.steps.push({
        kind: 'formula',
        id: instance?.id ?? rule.id,
        source,
        value,
        unit: result.unit,
        ...blank,
      });
    }
    return this.#written(this.#replay.round?.(value) ?? value, values);
  };

  override lookUp: Working['lookUp'] = (data, id, column) => {
    this.#needs(data);
    return this.#written(super.lookUp(data, id, column));
  };

  override lookUpBy: Working['lookUpBy'] = (data, values, column) => {
    this.#needs(data);
    const value = super.lookUpBy(data, values, column);
    // A row that holds a formula has been through `apply` already.
    const last = this.steps.at(-1);
    return last?.kind === 'lookup' && last.reading ? this.#written(value, values) : value;
  };

  override branch: Working['branch'] = (reason) => {
    super.branch(reason);
    this.#written(reason.gives?.[1] ?? NaN);
  };

  override check: Working['check'] = (rule, values, reason) => {
    const passed = super.check(rule, values, reason);
    this.#written(NaN);
    return passed;
  };

  #needs(data: Table): void {
    if (!this.#pastPlan && !this.#plan.skip?.includes(data.id)) this.tables.add(data);
  }

  /** Applies the plan to the step just written, and returns the value to go on with. */
  #written(right: number, values: Values = {}): number {
    const { ask = {}, slips = {}, skip, skipWithRow, until } = this.#plan;
    const id = this.steps.at(-1)?.id ?? '';
    const [step, blunder] = slips[this.#replay.slip ?? ''] ?? [];
    const value =
      blunder && isAmong(id, step) ? blunder(right, (name) => scalarOf(values, name)) : right;
    if (this.#pastPlan || isAmong(id, skip) || isAmong(id, skipWithRow)) {
      this.steps.pop();
      if (!this.#pastPlan && isAmong(id, skipWithRow)) this.steps.pop();
      return value;
    }
    this.#pastPlan = id === until;
    const part = Object.keys(ask).find((name) => isAmong(id, ask[name]));
    return part && !this.parts.some((asked) => asked.id === part) ? this.ask(part, value) : value;
  }

  #close(id: string): Pick<Part, 'id' | 'prompt' | 'lesson' | 'marks' | 'steps'> {
    const written = this.steps.splice(0);
    const steps = written.filter((step) => !isAmong(step.id, this.#plan.hold?.[id]));
    this.steps.push(...written.filter((step) => !steps.includes(step)));
    const marks = Math.min(3, Math.max(1, steps.filter(({ kind }) => kind !== 'check').length));
    return { id, prompt: message(`ask.${id}`), lesson: this.lesson, marks, steps };
  }
}
