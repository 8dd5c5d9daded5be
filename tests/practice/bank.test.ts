import { answersOf } from '#src/course/answer-order.ts';
import { questions } from '#src/course/collections.ts';
import { expect, test } from 'vitest';

test('the bank holds at least 100 questions', () => {
  expect(questions.all.length).toBeGreaterThanOrEqual(100);
});

// The rule of the textbooks: a span and every other one; both sides of a support, then every other one.
test.each([
  ['tap-end-span', '101'],
  ['tap-middle-span', '010'],
  ['tap-first-support', '1101'],
  ['tap-centre-support', '0110'],
  ['tap-corridor', '101'],
])('%s is answered by %s, and explains every other pattern', (id, pattern) => {
  const { right, wrong } = questions.get(id);
  const patterns = [right, ...wrong].map(({ loaded }) => loaded.map(Number).join(''));
  expect(patterns[0]).toBe(pattern);
  expect(new Set(patterns).size).toBe(2 ** pattern.length);
});

test('a solution’s lines keep their order', () => {
  const symbols = answersOf(questions.get('wrong-line-wind')).map(
    ({ text }) => text.en.slice(1).split(' ')[0],
  );
  expect(symbols).toEqual(['K_h', 'V', 'W_d', 'W_e']);
});
