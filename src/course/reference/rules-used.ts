import type { Calculator } from '#core/calc/calculator.ts';
import { DomainError, InputError } from '#core/calc/errors.ts';
import type { Input } from '#core/calc/input.ts';
import { validate } from '#core/calc/validate.ts';
import { Working } from '#core/calc/working.ts';
import { tables, type Rule } from '../rules.ts';

/** A working that also remembers which rules were applied on it. */
class Trace extends Working {
  readonly rules = new Set<Rule>();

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

/**
 * The rules that a calculator uses, in the order of its working. They are found by running it on
 * its defaults, then with each input in turn at its other options or at the ends of its slider.
 */
export function rulesUsedBy(calculator: Calculator): Rule[] {
  const inputs = Object.entries(calculator.inputs);
  const variations = inputs.flatMap(([name, input]) =>
    otherValues(input).map((value) => ({ [name]: value })),
  );
  const order: Rule[] = [];
  for (const given of [{}, ...variations]) {
    const trace = new Trace();
    try {
      calculator.run(validate(calculator.inputs, given), trace);
    } catch (error) {
      // One input at its extreme may conflict with the defaults of the others.
      if (!(error instanceof InputError || error instanceof DomainError)) throw error;
    }
    let next = 0;
    for (const rule of trace.rules) {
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
  return [...new Set([...order, ...offered])];
}
