import { solve } from '#core/calc/index.ts';
import { creep } from '#core/concrete/creep.ts';
import { CLIMATES, lectureColumn } from '#core/concrete/lecture-column.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

test.each(CLIMATES)(
  'the %s column gives the printed results when rounded as by hand',
  (climate) => {
    const { kc, printed } = lectureColumn[climate];
    const { coefficient, elasticStrain } = solve(creep, { kc }).outputs;
    const round = (value, places) => Number(value.toFixed(places));
    const strain = round(round(elasticStrain, 5) * (1 + round(coefficient, 2)), 5);
    expect(round(coefficient, 2)).toBe(printed.coefficient);
    expect(strain).toBe(printed.totalStrain);
    expect(strain * lectureColumn.length).toBeCloseTo(printed.shortening, 10);
  },
);

test.each([
  [14, []],
  [14.01, ['creep.notLinear']],
])('a stress of %d MPa on 28 MPa concrete warns of %j', (stress, keys) => {
  expect(solve(creep, { stress, fc: 28 }).warnings.map(({ key }) => key)).toEqual(keys);
});

test('the total strain is the elastic strain plus creep, and creep is proportional to stress', () => {
  fc.assert(
    fc.property(between(0, 14), between(0, 4), (stress, kc) => {
      const { elasticStrain, creepStrain, totalStrain } = solve(creep, { stress, kc }).outputs;
      expect(elasticStrain + creepStrain).toBeCloseTo(totalStrain, 14);
      expect(solve(creep, { stress: 2 * stress, kc }).outputs.creepStrain).toBeCloseTo(
        2 * creepStrain,
        14,
      );
    }),
  );
});
