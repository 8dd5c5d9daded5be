import { symbolicTex } from './expression-tex.ts';
import { evaluate, parseExpression, type Expression, type Values } from './expression.ts';
import { numberTex, unitTex } from './format.ts';
import type { Variable } from './variable.ts';

const RELATIONS = {
  '<': { tex: '<', opposite: '\\ge', orders: [-1] },
  '<=': { tex: '\\le', opposite: '>', orders: [-1, 0] },
  '>': { tex: '>', opposite: '\\le', orders: [1] },
  '>=': { tex: '\\ge', opposite: '<', orders: [0, 1] },
  '==': { tex: '=', opposite: '\\ne', orders: [0] },
};

interface Comparison {
  readonly left: Expression;
  readonly relation: (typeof RELATIONS)[keyof typeof RELATIONS];
  readonly right: Expression;
}

export interface Condition<Name extends string = string> {
  readonly kind: 'condition';
  readonly where: Readonly<Record<Name, Variable>>;
  /** A chain: each comparison starts where the one before it ends. */
  readonly comparisons: readonly Comparison[];
}

/** A comparison or a chain of them, written as in a book: `250 < h <= 500`. */
export function condition<Name extends string>(
  text: string,
  where: Readonly<Record<Name, Variable>>,
): Condition<Name> {
  const pieces = text.split(/(<=|>=|==|<|>)/);
  if (pieces.length < 3) throw new SyntaxError(`"${text}" compares nothing`);
  const side = (index: number): Expression =>
    parseExpression(pieces[index] ?? '', Object.keys(where));
  const comparisons = pieces.flatMap((piece, index) =>
    index % 2
      ? {
          left: side(index - 1),
          relation: RELATIONS[piece as keyof typeof RELATIONS],
          right: side(index + 1),
        }
      : [],
  );
  return { kind: 'condition', where, comparisons };
}

/** Values within binary rounding of each other are equal, so no verdict rests on floating-point luck. */
function order(a: number, b: number): number {
  return Math.abs(a - b) <= 1e-12 * Math.max(Math.abs(a), Math.abs(b)) ? 0 : Math.sign(a - b);
}

function isMet({ left, relation, right }: Comparison, values: Values): boolean {
  return relation.orders.includes(order(evaluate(left, values), evaluate(right, values)));
}

export function holds<Name extends string>(
  rule: Condition<Name>,
  values: Values<NoInfer<Name>>,
): boolean {
  return rule.comparisons.every((comparison) => isMet(comparison, values));
}

function sideTex(rule: Condition, side: Expression): string {
  return symbolicTex(side, (name) => rule.where[name]?.tex ?? name);
}

/** The unit of a bare limit: that of the plain variable it is compared with. */
function sharedUnitTex(rule: Condition): string {
  const named = rule.comparisons
    .flatMap(({ left, right }) => [left, right])
    .find((side) => side.type === 'name');
  return unitTex((named && 'name' in named && rule.where[named.name]?.unit) || '');
}

function chainTex(
  comparisons: readonly Comparison[],
  side: (expression: Expression) => string,
  relation: (comparison: Comparison) => string,
): string {
  return comparisons
    .map((link, index) => `${index ? '' : side(link.left)} ${relation(link)} ${side(link.right)}`)
    .join('');
}

/** The condition in symbols. */
export function conditionTex(rule: Condition): string {
  const chain = chainTex(
    rule.comparisons,
    (side) => sideTex(rule, side),
    ({ relation }) => relation.tex,
  );
  return rule.comparisons.at(-1)?.right.type === 'number' ? chain + sharedUnitTex(rule) : chain;
}

/** Enough figures that unequal sides never print alike, as in `4 > 4`. */
function figuresToTellApart(
  comparisons: readonly Comparison[],
  values: Values,
): number | undefined {
  const pairs = comparisons.map(({ left, right }): [number, number] => [
    evaluate(left, values),
    evaluate(right, values),
  ]);
  return [undefined, 6, 8, 10, 13].find((figures) =>
    pairs.every(([a, b]) => !order(a, b) || numberTex(a, figures) !== numberTex(b, figures)),
  );
}

/** What is true of these values: the condition with its numbers, or the comparison that fails, reversed. */
export function findingTex(rule: Condition, values: Values): string {
  const failed = rule.comparisons.find((comparison) => !isMet(comparison, values));
  const shown = failed ? [failed] : rule.comparisons;
  const figures = figuresToTellApart(shown, values);
  const side = (expression: Expression): string => {
    const number = numberTex(evaluate(expression, values), figures);
    return expression.type === 'number' ? number : `${sideTex(rule, expression)} = ${number}`;
  };
  return (
    chainTex(shown, side, ({ relation }) => (failed ? relation.opposite : relation.tex)) +
    sharedUnitTex(rule)
  );
}
