import { solve } from '#core/calc/index.ts';
import { allowableStress } from '#core/safety/allowable-stress.ts';
import { expect, test } from 'vitest';

const run = (basic, wind, imposed) =>
  solve(allowableStress, { allowable: 100, basic, wind, imposed });

test.each([
  [100, 0, 0, 0, true],
  [101, 0, 0, 0, false],
  [90, 35, 0, 25, true],
  [90, 36, 0, 25, false],
  [90, 0, 35, 25, true],
  [90, 0, 36, 25, false],
  [90, 23, 20, 33, true],
  [90, 24, 20, 33, false],
  [101, 5, 5, 33, false],
])(
  '%d + wind %d + imposed %d is allowed %d%% more: %s',
  (basic, wind, imposed, increase, accepted) => {
    expect(run(basic, wind, imposed).outputs).toMatchObject({ increase, accepted });
  },
);

test('a token second action does not quietly buy the larger increase', () => {
  expect(run(90, 35, 1).warnings).toEqual([]);
  expect(run(90, 36, 1).warnings).toEqual([{ key: 'allowable-stress.oneAlone' }]);
});
