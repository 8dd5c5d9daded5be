import type { Calculator } from '#core/calc/calculator.ts';
import type { Condition } from '#core/calc/condition.ts';
import { DomainError, InputError } from '#core/calc/errors.ts';
import type { Input } from '#core/calc/input.ts';
import type { Source } from '#core/calc/source.ts';
import { validate } from '#core/calc/validate.ts';
import { Working } from '#core/calc/working.ts';
import { tables, type Rule } from '../rules.ts';

/** A requirement that a calculator checks. `key` is the message that states it. */
export interface Check {
  readonly kind: 'check';
  readonly condition: Condition;
  readonly key: string;
  readonly source: Source;
}

/** A working that also remembers which rules were applied on it. */
class Trace extends Working {
  readonly rules = new Set<Rule>();
  readonly checks: Check[] = [];

  override check: Working['check'] = (condition, values, reason) => {
    const { key, params, source } = reason;
    // A requirement worded with parameters is about one case, and states no rule.
    if (!params) this.checks.push({ kind: 'check', condition, key, source });
    return super.check(condition, values, reason);
  };

  override apply: Working['apply'] = (rule, ...rest) => {
    this.rules.add(rule);
    return super.apply(rule, ...rest);
  };

  override lookUp: Working['lookUp'] = (data, ...rest) => {
    this.rules.add(data);
    return super.lookUp(data, ...rest);
  };

  override lookUpBy: Working['lookUpBy'] = (data, ...rest) => {
    this.rules.add(data);
    return super.lookUpBy(data, ...rest);
  };
}

function otherValues(input: Input): readonly unknown[] {
  if (input.kind === 'choice') return input.options.filter((option) => option !== input.default);
  if (input.kind === 'flag') return [!input.default];
  return input.kind === 'number' ? input.slider.slice(0, 2) : [];
}

function trace(calculator: Calculator, given: Record<string, unknown>): Trace {
  const work = new Trace();
  try {
    calculator.run(validate(calculator.inputs, given), work);
  } catch (error) {
    // One input at its extreme may conflict with the defaults of the others.
    if (!(error instanceof InputError || error instanceof DomainError)) throw error;
  }
  return work;
}

/**
 * The rules that a calculator uses, in the order of its working. They are found by running it on
 * its defaults, then with each input in turn at its other options or at the ends of its slider.
 */
export function rulesUsedBy(calculator: Calculator): { rules: Rule[]; checks: Check[] } {
  const inputs = Object.entries(calculator.inputs);
  const variations = inputs.flatMap(([name, input]) =>
    otherValues(input).map((value) => ({ [name]: value })),
  );
  const order: Rule[] = [];
  const checks = new Map<string, Check>();
  for (const given of [{}, ...variations]) {
    const work = trace(calculator, given);
    for (const check of work.checks) checks.set(check.key, check);
    if ([...work.rules].every((rule) => order.includes(rule))) continue;
    // A formula that is put together from the inputs is a new object each time, and no rule.
    const again = trace(calculator, given).rules;
    let next = 0;
    for (const rule of [...work.rules].filter((used) => again.has(used))) {
      if (!order.includes(rule)) order.splice(next, 0, rule);
      next = Math.max(next, order.indexOf(rule) + 1);
    }
  }
  const fields = inputs.flatMap(([, input]) =>
    input.kind === 'list' ? Object.values(input.item) : input,
  );
  const offered = tables.filter(({ id }) =>
    fields.some((field) => field.kind === 'choice' && field.optionKey === id),
  );
  return { rules: [...new Set([...order, ...offered])], checks: [...checks.values()] };
}
