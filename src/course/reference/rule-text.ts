import type { Condition } from '#core/calc/condition.ts';
import type { Expression, Operator } from '#core/calc/expression.ts';
import { formatNumber } from '#core/calc/format.ts';
import type { Formula } from '#core/calc/formula.ts';
import { unitLabel } from '#core/calc/units.ts';
import { symbolText } from './plain-text.ts';

const OPERATORS: Readonly<Record<Operator, readonly [sign: string, binding: number]>> = {
  '+': [' + ', 1],
  '-': [' − ', 1],
  '*': [' × ', 2],
  '/': [' / ', 2],
  '**': ['^', 3],
};

function bindingOf(node: Expression): number {
  if (node.type === 'binary') return OPERATORS[node.operator][1];
  return node.type === 'negate' ? 1 : 4;
}

/** An expression on one line, with the brackets that its meaning needs. */
export function expressionText(node: Expression, symbol: (name: string) => string): string {
  const inner = (child: Expression, least = 0): string => {
    const text = expressionText(child, symbol);
    return bindingOf(child) < least ? `(${text})` : text;
  };
  switch (node.type) {
    case 'number':
      return node.value < 1e-4 ? formatNumber(node.value, 12) : String(node.value);
    case 'pi':
      return 'π';
    case 'name':
      return symbol(node.name);
    case 'sum':
      return `Σ(${symbol(node.name)})`;
    case 'negate':
      return `−${inner(node.operand, 3)}`;
    case 'call':
      return `${node.name === 'sqrt' ? '√' : node.name}(${node.args.map((arg) => inner(arg)).join(', ')})`;
    case 'binary': {
      const [sign, binding] = OPERATORS[node.operator];
      const left = inner(node.left, node.operator === '**' ? binding + 1 : binding);
      // A symbol that starts with ± brings its own sign.
      return (left + sign + inner(node.right, binding + 1)).replace('+ ±', '± ');
    }
  }
}

function symbolsOf({ where }: Formula | Condition): (name: string) => string {
  return (name) => {
    const text = symbolText(where[name]?.tex ?? name).replace(/^± /, '±');
    return /[-+/ ]/.test(text.replace(/_\{[^}]*\}/g, '')) ? `(${text})` : text;
  };
}

/** A formula's right-hand side. */
export function formulaText(rule: Formula): string {
  return expressionText(rule.tree, symbolsOf(rule));
}

export function conditionText(rule: Condition): string {
  const side = (node: Expression): string => expressionText(node, symbolsOf(rule));
  const links = rule.comparisons.map(
    ({ left, relation, right }, index) =>
      `${index ? '' : side(left)} ${symbolText(relation.tex)} ${side(right)}`,
  );
  const [named] = rule.comparisons
    .flatMap(({ left, right }) => [left, right])
    .flatMap((node) => (node.type === 'name' ? (rule.where[node.name] ?? []) : []));
  const endsInNumber = rule.comparisons.at(-1)?.right.type === 'number';
  return `${links.join('')} ${named && endsInNumber ? unitLabel(named.unit, 'si') : ''}`.trim();
}
