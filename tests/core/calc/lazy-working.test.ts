import { calculator, formula, mechanics, solve, variable, Working } from '#core/calc/index.ts';
import { LazyWorking } from '#core/calc/lazy-working.ts';
import { expect, test, vi } from 'vitest';

const line = (key) => (work) => work.branch({ key, source: mechanics });
const ids = (steps) => steps.map(({ id }) => id).join('');

function explained(write) {
  return calculator({
    inputs: {},
    outputs: {},
    run(_, work) {
      work.later(line('a'));
      line('b')(work);
      work.later(write);
      work.later(line('d'));
      line('e')(work);
      return { outputs: {} };
    },
  });
}

test('steps that are put off are written once, when first read, and keep their place', () => {
  const write = vi.fn(line('c'));
  const solution = solve(explained(write));
  expect(write).not.toHaveBeenCalled();
  expect(ids(solution.steps)).toBe('abcde');
  expect(solution.steps).toBe(solution.steps);
  expect(write).toHaveBeenCalledOnce();
});

test('any other working writes them at once', () => {
  const work = new Working();
  explained(line('c')).run({}, work);
  expect(ids(work.steps)).toBe('abcde');
});

test('a step that cannot be written throws at every reading, and leaves no gap', () => {
  const write = vi.fn(() => {
    throw new RangeError('no value');
  });
  const solution = solve(explained(write));
  expect(() => solution.steps).toThrow('no value');
  expect(() => solution.steps).toThrow('no value');
  write.mockImplementation(line('c'));
  expect(ids(solution.steps)).toBe('abcde');
});

test('a formula that has no value leaves no line to write', () => {
  const x = variable('x', 'x');
  const inverse = formula({
    id: 'i',
    result: x,
    expression: '1 / x',
    where: { x },
    source: mechanics,
  });
  const work = new LazyWorking();
  expect(() => work.apply(inverse, { x: 0 })).toThrow();
  expect(work.apply(inverse, { x: 4 })).toBe(0.25);
  expect(ids(work.finish())).toBe('i');
});
