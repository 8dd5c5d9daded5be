import { drawProblem, markProblem } from '#core/problems/api.ts';
import { generators } from '#core/problems/catalogue.ts';
import { drawGivens, workOut } from '#core/problems/generator.ts';
import { catalogues } from '#src/i18n/catalogue.ts';
import { expect, test } from 'vitest';
import { answersTo, seeds } from '../../support/problems.ts';

const slipsOf = new Map(
  generators.map((source) => [source, [...workOut(source, drawGivens(source, 0), {}).slips]]),
);
const known = [...new Set([...slipsOf.values()].flat())];

test('there are at least 30 diagnoses, and each text belongs to one', () => {
  const texts = Object.values(catalogues)
    .flatMap(Object.keys)
    .filter((key) => /^slip\.[a-z-]+$/.test(key));
  expect(known.length).toBeGreaterThanOrEqual(30);
  expect(texts.sort()).toEqual(
    [...known, 'lost-sign', 'power-of-ten'].map((slip) => `slip.${slip}`).sort(),
  );
});

test.each(known)('making the mistake %s has it named, and is charged once', (slip) => {
  const outcomes = generators
    .filter((source) => slipsOf.get(source).includes(slip))
    .flatMap((source) =>
      seeds(8).flatMap((seed) => {
        const erring = workOut(source, drawGivens(source, seed), { slip });
        const typed = answersTo(erring, (value) => value.toPrecision(4));
        const wrong = Object.values(markProblem(source.id, seed, typed).parts).filter(
          ({ verdict }) => verdict === 'wrong',
        );
        return wrong.length ? [wrong] : [];
      }),
    );
  expect(outcomes.map(([first]) => first.diagnosis)).toContain(slip);
  expect(outcomes.filter(([first]) => first.value && !first.diagnosis)).toEqual([]);
  expect(
    outcomes.filter((wrong) => wrong.filter(({ diagnosis }) => diagnosis === slip).length > 1),
  ).toEqual([]);
});

// Each wrong answer is written here from the mistake itself, without the generator's help.
test.each([
  [
    'factored-force',
    'factoredForce',
    'factors-swapped',
    ({ dead, live }) => 1.7 * dead + 1.4 * live,
  ],
  ['factored-force', 'factoredForce', 'not-factored', ({ dead, live }) => dead + live],
  ['wind-speed', 'designSpeed', 'gust-not-reduced', ({ gust }) => gust],
  ['wind-speed', 'dynamicPressure', 'gust-not-reduced', ({ gust }) => gust ** 2 / 1630],
  [
    'creep-column',
    'elasticStrain',
    'instant-modulus-used',
    ({ stress, fc }) => stress / (5700 * Math.sqrt(fc)),
  ],
  ['beam-with-fixed-end', 'momentB', 'both-ends-fixed', ({ w, L1 }) => (-w * L1 ** 2) / 12],
  ['beam-with-fixed-end', 'momentB', 'lost-sign', ({ w, L1 }) => (w * L1 ** 2) / 8],
  ['slab-weight', 'slabWeight', 'power-of-ten', ({ slab }) => 25 * slab],
  [
    'two-span-patterns',
    'worstSpan',
    'no-pattern-loading',
    ({ L1, L2, dead, live }) => {
      const w = 1.4 * dead + 1.7 * live;
      const reaction = (w * L1) / 2 - (w * (L1 ** 3 + L2 ** 3)) / (8 * (L1 + L2) * L1);
      return reaction ** 2 / (2 * w);
    },
  ],
])('%s, %s: %s', (id, part, diagnosis, wrongly) => {
  for (const seed of seeds(10)) {
    const typed = { [part]: wrongly(drawProblem(id, seed).given).toPrecision(4) };
    expect(markProblem(id, seed, typed).parts[part]).toMatchObject({ verdict: 'wrong', diagnosis });
  }
});
