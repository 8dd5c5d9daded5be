import { calculator, mechanics, solve, Working } from '#core/calc/index.ts';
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
