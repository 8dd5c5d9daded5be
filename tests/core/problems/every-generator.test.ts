import { keysIn, problemTexts } from '#components/practice/page-texts.ts';
import { renderTex } from '#components/kit/render-tex.ts';
import { stepTex } from '#components/kit/step-tex.ts';
import { drawProblem, markProblem, problems } from '#core/problems/api.ts';
import { generatorOf } from '#core/problems/catalogue.ts';
import { workOut } from '#core/problems/generator.ts';
import { hintsFor } from '#core/problems/hints.ts';
import { mark } from '#core/problems/mark.ts';
import { toFigures } from '#core/problems/tolerance.ts';
import { lessons } from '#src/course/map.ts';
import { translator } from '#src/i18n/translate.ts';
import { describe, expect, test } from 'vitest';
import pinned from '../../fixtures/problems/drawn.json';
import { answersTo, inArabic, seeds, verdictsOf } from '../../support/problems.ts';

/** Knows only the texts that the page is sent. */
const shipped = ['ar', 'en'].map((lang) => {
  const texts = Object.entries(problemTexts(lang, 'practice'));
  return translator(lang, [
    Object.fromEntries(texts.map(([key, text]) => [key, { ar: text, en: text }])),
  ]);
});
const numbersOf = ({ parts }) => parts.filter(({ kind }) => kind === 'number');

test('there are at least 40 generators, and one for every lesson', () => {
  expect(new Set(problems.map(({ id }) => id)).size).toBe(problems.length);
  expect(problems.length).toBeGreaterThanOrEqual(40);
  expect(lessons.filter(({ slug }) => !problems.some(({ lesson }) => lesson === slug))).toEqual([]);
});

test('no released generator is gone', () => {
  expect(problems.map(({ id }) => id).sort()).toEqual(Object.keys(pinned.problems).sort());
});

describe.each(problems.map(({ id }) => id))('%s', (id) => {
  const source = generatorOf(id);
  const drawn = seeds(200).map((seed) => drawProblem(id, seed));

  test('gives what it gave when it was released', () => {
    const { parts, givens } = pinned.problems[id];
    expect(
      pinned.seeds.map((seed) => Object.values(drawProblem(id, seed).given).join(' ')),
    ).toEqual(givens);
    expect([
      ...new Set(drawn.map((problem) => problem.parts.map((part) => part.id).join(' '))),
    ]).toEqual([parts]);
  });

  test('50 seeds give at least 20 different sets of answers', () => {
    expect(
      new Set(drawn.slice(0, 50).map((problem) => JSON.stringify(answersTo(problem)))).size,
    ).toBeGreaterThanOrEqual(20);
  });

  test('is never degenerate', () => {
    for (const problem of drawn) {
      expect(
        workOut(source, problem.given, {}).warnings.filter(
          ({ key }) => !/shearOnly|brittle/.test(key),
        ),
      ).toEqual([]);
      expect(numbersOf(problem).filter(({ answer }) => !(Math.abs(answer) > 1e-6))).toEqual([]);
      expect(problem.parts.filter(({ steps }) => !steps.length)).toEqual([]);
    }
    if (!source.crossLesson) return;
    expect(drawn[0].parts.length).toBeGreaterThanOrEqual(5);
    expect(new Set(drawn[0].parts.map(({ lesson }) => lesson)).size).toBeGreaterThan(1);
  });

  test('takes the same branches when any answer is 2% out', () => {
    const way = ({ parts }) =>
      parts
        .flatMap(({ kind, answer, steps }) => [
          kind === 'choice' && answer,
          ...steps.map((step) => [step.label.key, step.row, step.passed].join()),
        ])
        .join();
    for (const problem of drawn.slice(0, 100)) {
      const right = way(workOut(source, problem.given, {}));
      for (const part of numbersOf(problem)) {
        for (const factor of [0.98, 1.02]) {
          const answers = { [part.id]: part.answer * factor };
          expect(
            way(workOut(source, problem.given, { answers })),
            `seed ${problem.seed}, ${part.id}`,
          ).toBe(right);
        }
      }
    }
  });

  test('four figures in Arabic digits are correct', () => {
    for (const problem of drawn) {
      const typed = answersTo(problem, (value) => inArabic(value.toPrecision(4)));
      expect(verdictsOf(markProblem(id, problem.seed, typed))).toEqual(
        problem.parts.map(() => 'correct'),
      );
    }
  });

  test('working every line to three figures, or to two, loses no marks', () => {
    for (const problem of drawn.slice(0, 30)) {
      for (const figures of [3, 2]) {
        const byHand = workOut(source, problem.given, { round: toFigures(figures) });
        const { parts } = markProblem(id, problem.seed, answersTo(byHand));
        // Two figures can drift past the limit of 5%, or tip a close verdict.
        const fair = problem.parts.filter(
          ({ answer }, index) =>
            figures === 3 || Math.abs(byHand.parts[index]?.answer / answer - 1) <= 0.05,
        );
        expect(
          fair
            .filter((part) => parts[part.id].verdict !== 'correct')
            .map((part) => [problem.seed, figures, part.id]),
        ).toEqual([]);
      }
    }
  });

  test('any one part 10% off is wrong, and the rest stay correct', () => {
    for (const problem of drawn) {
      const right = answersTo(problem, (value) => value.toPrecision(4));
      for (const part of numbersOf(problem)) {
        const typed = { ...right, [part.id]: String(part.answer * (problem.seed % 2 ? 0.9 : 1.1)) };
        const entries = Object.entries(typed).map(([name, text]) => [name, { text }]);
        expect(verdictsOf(mark(source, problem.given, Object.fromEntries(entries)))).toEqual(
          problem.parts.map((other) => (other === part ? 'wrong' : 'correct')),
        );
      }
    }
  });

  test('zeros earn nothing', () => {
    const zeros = Object.fromEntries(drawn[0].parts.map((part) => [part.id, '0']));
    expect(markProblem(id, 0, zeros).marks).toBe(0);
  });

  test('has all its words on the page, in both languages', () => {
    const [texs, needed] = [new Set(), new Map()];
    for (const { seed, statement, parts, given } of drawn) {
      const steps = parts.flatMap((part) => part.steps);
      const { tables, slips } = workOut(source, given, {});
      const texts = [
        `problem.${id}.title`,
        statement,
        ...parts.flatMap(({ prompt, options = [] }) => [
          prompt,
          ...options.map((option) => `option.${option}`),
        ]),
        ...steps.flatMap(({ label, rowLabel = [] }) => [label, rowLabel].flat()),
        ...parts
          .flatMap(hintsFor)
          .flatMap(({ kind, step }) =>
            kind === 'step' ? [] : `practice.hint.${kind === 'look' ? step.kind : kind}`,
          ),
        ...[...slips].map((slip) => `slip.${slip}`),
        ...[...tables].flatMap((table) => [
          table.id,
          `${table.id}.heading`,
          ...Object.values(table.columns).map(({ key }) => key),
        ]),
      ];
      for (const text of texts) needed.set(keysIn(text).join() || text, text);
      if (seed < 1)
        for (const { finding = [], pieces } of steps.map(stepTex))
          [finding, pieces].flat().forEach((tex) => texs.add(tex));
    }
    for (const t of shipped) expect([...needed.values()].filter((text) => !t(text))).toEqual([]);
    for (const tex of texs) renderTex(tex);
  });
});
