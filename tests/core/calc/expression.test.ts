import { DomainError } from '#core/calc/errors.ts';
import { substitutedTex, symbolicTex } from '#core/calc/expression-tex.ts';
import { evaluate, parseExpression } from '#core/calc/expression.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { valueOfTex } from '../../support/read-tex.ts';

const parse = (text) => parseExpression(text, ['a', 'b', 'c']);

test.each([
  ['a - (b - c)', 'a - (b - c)', '2 - ((-3) - 4)'],
  ['0.5 * a * (b + c)', '0.5 \\, a \\cdot (b + c)', '0.5 \\times 2 \\times ((-3) + 4)'],
  ['b ** 2 / c', '\\frac{b^{2}}{c}', '\\frac{(-3)^{2}}{4}'],
  ['a * (1 / c)', 'a \\times \\frac{1}{c}', '2 \\times \\frac{1}{4}'],
])('%s is written with the brackets it needs', (text, symbolic, substituted) => {
  expect(symbolicTex(parse(text), (name) => name)).toBe(symbolic);
  expect(substitutedTex(parse(text), { a: 2, b: -3, c: 4 })).toBe(substituted);
});

test('any expression has the value that JavaScript gives it, and so has its TeX', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('a', 'b', 'c', '2'),
      fc
        .tuple(tie('tree'), fc.constantFrom('+', '-', '*', '/'), tie('tree'))
        .map((parts) => `(${parts.join(' ')})`),
      tie('tree').map((inner) => `(-${inner})`),
      tie('tree').map((inner) => `((a + ${inner}) ** 2)`),
      tie('tree').map((inner) => `(c ** 2 - ${inner})`),
    ),
  }));
  const values = { a: 1.7, b: -3.1, c: 2.5e-5 };
  fc.assert(
    fc.property(tree, (text) => {
      let value;
      try {
        value = evaluate(parse(text), values);
      } catch (error) {
        fc.pre(!(error instanceof DomainError));
        throw error;
      }
      expect(value).toBe(new Function('{ a, b, c }', `return ${text}`)(values) + 0);
      const read = valueOfTex(substitutedTex(parse(text), values));
      expect(Math.abs(read - value)).toBeLessThanOrEqual(1e-6 * (1 + Math.abs(value)));
    }),
    { numRuns: 500 },
  );
});

test.each(['1 / (1 / a)', 'sqrt(a - 1)', 'ln(a)'])(
  '%s at a = 0 is an error, never a number',
  (text) => {
    expect(() => evaluate(parse(text), { a: 0 })).toThrow(DomainError);
  },
);

test.each(['a + d', '-a ** 2', 'a % b', 'sin(a)', 'a b'])(
  '%s is refused when it is defined',
  (text) => {
    expect(() => parse(text)).toThrow(SyntaxError);
  },
);
