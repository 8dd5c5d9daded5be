import jsep from 'jsep';
import { DomainError } from './errors.ts';

const OPERATORS = {
  '+': (a: number, b: number): number => a + b,
  '-': (a: number, b: number): number => a - b,
  '*': (a: number, b: number): number => a * b,
  '/': (a: number, b: number): number => a / b,
  '**': (a: number, b: number): number => a ** b,
};

const FUNCTIONS = {
  sqrt: Math.sqrt,
  ln: Math.log,
  exp: Math.exp,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  // 2.1 / 0.7 is a hair above 3 in binary, and must not round up to 4.
  ceil: (value: number): number => Math.ceil(Number(value.toPrecision(12))),
} satisfies Record<string, (...values: number[]) => number>;

export type Operator = keyof typeof OPERATORS;
export type FunctionName = keyof typeof FUNCTIONS;

export type Expression =
  | { readonly type: 'number'; readonly value: number }
  | { readonly type: 'pi' }
  | { readonly type: 'name' | 'sum'; readonly name: string }
  | { readonly type: 'negate'; readonly operand: Expression }
  | { readonly type: 'call'; readonly name: FunctionName; readonly args: readonly Expression[] }
  | {
      readonly type: 'binary';
      readonly operator: Operator;
      readonly left: Expression;
      readonly right: Expression;
    };

/** A number for each name, or a list for a name inside `sum(…)`. */
export type Values<Name extends string = string> = Readonly<
  Record<Name, number | readonly number[]>
>;

/** Narrows jsep's JavaScript syntax tree to arithmetic over the given names. */
function fromSyntax(syntax: jsep.Expression, names: readonly string[]): Expression {
  const node = syntax as jsep.CoreExpression;
  const child = (inner: jsep.Expression): Expression => fromSyntax(inner, names);
  if (node.type === 'Literal' && typeof node.value === 'number') {
    return { type: 'number', value: node.value };
  }
  if (node.type === 'Identifier') {
    if (node.name === 'pi') return { type: 'pi' };
    if (names.includes(node.name)) return { type: 'name', name: node.name };
    throw new SyntaxError(`Unknown name "${node.name}" in an expression`);
  }
  if (node.type === 'UnaryExpression' && node.operator === '-') {
    return { type: 'negate', operand: child(node.argument) };
  }
  if (node.type === 'BinaryExpression' && Object.hasOwn(OPERATORS, node.operator)) {
    const [operator, left] = [node.operator as Operator, child(node.left)];
    // jsep reads -a ** 2 as (-a) ** 2, the opposite of what an engineer means.
    if (operator === '**' && left.type === 'negate') throw new SyntaxError('Write -(a ** b)');
    return { type: 'binary', operator, left, right: child(node.right) };
  }
  if (node.type === 'CallExpression') {
    const { name } = node.callee as jsep.Identifier;
    const args = node.arguments.map(child);
    if (name === 'sum' && args[0]?.type === 'name') return { type: 'sum', name: args[0].name };
    if (Object.hasOwn(FUNCTIONS, name)) return { type: 'call', name: name as FunctionName, args };
  }
  throw new SyntaxError(`Unsupported ${node.type} in an expression`);
}

export function parseExpression(text: string, names: readonly string[]): Expression {
  return fromSyntax(jsep(text), names);
}

export function scalarOf(values: Values, name: string): number {
  const value = values[name];
  if (typeof value !== 'number') throw new TypeError(`"${name}" needs a number`);
  return value;
}

export function listOf(values: Values, name: string): readonly number[] {
  const value = values[name];
  if (typeof value !== 'object') throw new TypeError(`"${name}" needs a list`);
  return value;
}

function compute(expression: Expression, values: Values): number {
  switch (expression.type) {
    case 'number':
      return expression.value;
    case 'pi':
      return Math.PI;
    case 'name':
      return scalarOf(values, expression.name);
    case 'sum':
      return listOf(values, expression.name).reduce((total, term) => total + term, 0);
    case 'negate':
      return -evaluate(expression.operand, values);
    case 'call':
      return (FUNCTIONS[expression.name] as (...args: number[]) => number)(
        ...expression.args.map((arg) => evaluate(arg, values)),
      );
    case 'binary':
      return OPERATORS[expression.operator](
        evaluate(expression.left, values),
        evaluate(expression.right, values),
      );
  }
}

/** Checks every intermediate value, so a division by zero cannot hide inside a larger fraction. */
export function evaluate(expression: Expression, values: Values): number {
  const value = compute(expression, values);
  if (!Number.isFinite(value)) throw new DomainError(`No value for ${JSON.stringify(values)}`);
  return value + 0;
}
