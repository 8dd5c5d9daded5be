import type { Formula } from '../calc/formula.ts';
import { formula, mechanics, message, variable, Working } from '../calc/index.ts';
import type { Message } from '../calc/message.ts';
import type { Variable } from '../calc/variable.ts';
import type { Analysis } from './analysis.ts';
import { item, nodeName, spanName } from './beam.ts';
import type { Force } from './span.ts';

/** A name in an expression: its TeX and its value. */
export type Terms = Readonly<
  Record<string, readonly [tex: string, value: number | readonly number[]]>
>;

export interface Line {
  readonly id: string;
  readonly label: Message;
  /** The result's TeX. */
  readonly symbol: string;
  readonly terms: Terms;
  /** Replaces the rule's expression, for a case that the rule's plain form does not cover. */
  readonly expression?: string;
}

/** `M_{B}`, `R_{BC}`: a symbol with nodes as its subscript. */
export function atNodes(letter: string, ...nodes: number[]): string {
  return `${letter}_{${nodes.map(nodeName).join('').replaceAll('′', "'")}}`;
}

export function atNode(key: string, node: number): Message {
  return message(key, { node: nodeName(node) });
}

export const inSpan = (key: string, span: number): Message =>
  message(key, { span: spanName(span) });

/** `term` once for each load, with its `F` and `a` numbered. */
export function perLoad(forces: readonly Force[], term: string): string {
  return forces.map((_, index) => term.replace(/\b[Fa]\b/g, `$&${index}`)).join('');
}

/** One span's symbols and values. Loads are at `a` from its left end, or at `b` from its right. */
export function termsOf({ beam, spans }: Analysis, span: number, from: 'left' | 'right'): Terms {
  const { length, w, forces } = item(spans, span).loads;
  const loads = forces.flatMap(({ at, force }, index) => {
    const mark = forces.length > 1 ? `_{${index + 1}}` : '';
    return [
      [`F${index}`, [`F${mark}`, force]],
      [`a${index}`, from === 'left' ? [`a${mark}`, at] : [`b${mark}`, length - at]],
    ];
  });
  return {
    w: [`w_{${span + 1}}`, w],
    L: [`L_{${span + 1}}`, length],
    I: [`I_{${span + 1}}`, item(beam.ei, span)],
    ...Object.fromEntries(loads),
  };
}

/** Writes one line of a hand solution, from a rule or from an expression for a variable. */
export function write(work: Working, rule: Formula | Variable, line: Line): number {
  const { id, label, symbol, terms, expression } = line;
  const each = <Value>(pick: (term: Terms[string]) => Value): Record<string, Value> =>
    Object.fromEntries(Object.entries(terms).map(([name, term]) => [name, pick(term)]));
  const values = each(([, value]) => value);
  const instance = { id, label, symbols: { ...each(([tex]) => tex), result: symbol } };
  if ('tree' in rule && (expression ?? rule.expression) === rule.expression) {
    return work.apply(rule, values, instance);
  }
  // An expression made for one beam is no rule of the course, so only its line goes on `work`.
  const scrap = new Working();
  const made = formula({
    id,
    result: 'tree' in rule ? rule.result : rule,
    expression: expression ?? '',
    where: each(([tex]) => variable('', tex)),
    source: mechanics,
  });
  const value = scrap.apply(made, values, instance);
  work.steps.push(...scrap.steps);
  return value;
}
