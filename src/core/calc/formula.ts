import type { Condition } from './condition.ts';
import { symbolicTex } from './expression-tex.ts';
import { evaluate, parseExpression, type Expression, type Values } from './expression.ts';
import type { Source } from './source.ts';
import type { Variable } from './variable.ts';

interface FormulaDefinition<Name extends string> {
  /** Unique in the course, and stable: lessons and links refer to it. */
  readonly id: string;
  readonly result: Variable;
  /**
   * Arithmetic in JavaScript's notation, with `**`, `pi`, `sqrt`, `ln`, `exp`, `abs`, `min`, `max`,
   * `ceil`, and `sum` of a list. The value and both TeX forms come from it.
   */
  readonly expression: string;
  /** What each name in the expression stands for. */
  readonly where: Readonly<Record<Name, Variable>>;
  readonly source: Source;
  /** The conditions under which the source gives it. */
  readonly validity?: readonly Condition[];
}

export interface Formula<Name extends string = string> extends FormulaDefinition<Name> {
  readonly kind: 'formula';
  readonly tree: Expression;
}

export function formula<Name extends string>(definition: FormulaDefinition<Name>): Formula<Name> {
  const tree = parseExpression(definition.expression, Object.keys(definition.where));
  return { kind: 'formula', ...definition, tree };
}

/** The value alone, for plots and solvers that record no working. */
export function valueOf<Name extends string>(
  rule: Formula<Name>,
  values: Values<NoInfer<Name>>,
): number {
  return evaluate(rule.tree, values);
}

/** The right-hand side in symbols. `symbols` replaces some of them, as `M_B` for `M_i`. */
export function formulaTex(rule: Formula, symbols: Partial<Record<string, string>> = {}): string {
  return symbolicTex(rule.tree, (name) => symbols[name] ?? rule.where[name]?.tex ?? name);
}
