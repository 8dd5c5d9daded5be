import { beamEnvelope } from '#core/beams/api.ts';
import { beamCoefficients } from '#core/beams/coefficients.ts';
import { LOAD_RATIOS, paperTables } from '#core/beams/paper-tables.ts';
import { redistribution } from '#core/beams/redistribution.ts';
import { computeTable, HALF_LOAD, matchesPrint, paperCase, ratiosAt } from '#core/beams/study.ts';
import { RATIOS, twoSpanStudy } from '#core/beams/two-span-study.ts';
import { solve } from '#core/calc/index.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import paper from '../../fixtures/calculators/two-span-paper.json';
import { anyInputs } from '../../support/arbitrary.ts';
import { expectClose } from './support.ts';

const keys = ({ warnings }) => warnings.map(({ key }) => key.replace(/.*\./, ''));

describe('redistribution', () => {
  test.each([
    [1800, 0, 15, []],
    [1200, 0, 20, []],
    [600, 0, 25, []],
    [2400, 1200, 20, []],
    [2400, 0, 10, ['tooMuchSteel']],
    [4000, 0, 0, ['tooMuchSteel']],
    [600, 900, 30, ['moreCompression']],
  ])(
    '%d and %d mm² of a balanced 3600 give %d per cent',
    (tension, compression, percent, warned) => {
      const solution = solve(redistribution, { tension, compression, balanced: 3600 });
      expect(solution.outputs.percent).toBeCloseTo(percent, 9);
      expect(keys(solution)).toEqual(warned);
    },
  );

  test('its two spans have the solver’s envelope', () => {
    fc.assert(
      fc.property(anyInputs(redistribution.inputs), (inputs) => {
        const { outputs, details } = solve(redistribution, inputs);
        const { supportMin, spanMax } = beamEnvelope(details.beam);
        expectClose([outputs.supportMoment, outputs.spanMoment], [supportMin[1], spanMax[0]]);
      }),
    );
  });
});

describe('coefficients', () => {
  const run = (lengths, more) =>
    solve(beamCoefficients, { spans: lengths.map((length) => ({ length })), ...more });
  const divisors = (moments) => moments.map(({ divisor }) => divisor);

  test('two spans take the Syrian values, with the longer or the mean span', () => {
    const { outputs } = run([6, 5], { dead: 20, live: 10 });
    expect(outputs).toMatchObject({ origin: 'syrian', valid: true });
    expectClose(
      [outputs.load, outputs.hogging, outputs.sagging, outputs.shear],
      [45, -180, (45 * 36) / 11, 1.15 * 135],
    );
    expectClose([run([6, 5], { supportSpan: 'mean' }).outputs.hogging], [-5 * 5.5 ** 2]);
  });

  test.each([
    [4, 'unrestrained', [11, 16, 16, 11], [undefined, 10, 11, 10, undefined]],
    [3, 'spandrel', [14, 16, 14], [24, 10, 10, 24]],
    [2, 'column', [14, 14], [16, 9, 16]],
  ])('%d spans, ends %s, take ACI’s values under its name', (count, ends, spans, supports) => {
    const { outputs, details, steps } = run(Array(count).fill(4), { ends });
    expect(outputs.origin).toBe('aci');
    expect(divisors(details.spanMoments)).toEqual(spans);
    expect(divisors(details.supportMoments)).toEqual(supports);
    const moments = steps.filter(({ id }) => /^(span|moment|shear)-[A-Z]/.test(id));
    expect(new Set(moments.map(({ source }) => source.origin))).toEqual(new Set(['aci-318']));
  });

  test('the load limit is shown both before and after factoring', () => {
    const { verdicts } = run([5, 5], { dead: 10, live: 20 }).details;
    const ratios = ['lightLive', 'factoredLive'].map(
      (name) => verdicts.find(({ id }) => id === name).measure.value,
    );
    expectClose(ratios, [2, 34 / 14]);
  });

  test('only the end spans’ inner faces have the larger shear', () => {
    const shears = run([4, 4, 4]).details.shears.flatMap(Object.values);
    expectClose(shears, [0, 90, -103.5, 90, -90, 103.5, -90, 0]);
  });

  test.each([
    [[6, 5], {}, true, []],
    [[6, 4.5], {}, true, ['shearOnly']],
    [[6, 4.4], {}, false, ['notMet', 'shearOnly']],
    [[6, 4.5, 5], {}, false, ['notMet']],
    [[5, 5], { dead: 10, live: 20 }, true, ['factoredOnly']],
    [[5, 5], { dead: 10, live: 20.1 }, false, ['notMet']],
    [[5, 5], { uniform: false }, false, ['notMet']],
    [[5, 5, 5], { prismatic: false }, false, ['notMet']],
  ])('spans %j with %j: valid is %s', (lengths, more, valid, warned) => {
    const solution = run(lengths, more);
    expect([solution.outputs.valid, keys(solution)]).toEqual([valid, warned]);
  });
});

describe('the two-span study', () => {
  test.each(paperTables)('holds and reproduces Table $number', (table) => {
    const cases = paper.cases.filter((cell) => cell.table === table.number);
    const computed = computeTable(table, HALF_LOAD);
    expect(LOAD_RATIOS.map((ratio) => paperCase(table, ratio, HALF_LOAD))).toEqual(
      cases.map(({ inputs }) => inputs),
    );
    for (const name of RATIOS) {
      expect(table.printed[name]).toEqual(cases.map(({ outputs }) => outputs[name]));
      expect(
        computed[name].filter((cell, at) => !matchesPrint(cell, table.printed[name][at])),
      ).toEqual([]);
    }
  });

  test('with equal loads, Table 1’s support ratios are 0.99 and 1.28', () => {
    const { supportRatioMean, supportRatioLonger } = computeTable(paperTables[0], 1);
    expectClose([supportRatioMean[0], supportRatioLonger[0]], [0.99, 1.28], 0.004);
  });

  test('the map’s points are the study’s, at any scale', () => {
    const rest = { shortLoadRatio: 0.8, redistribution: 20 };
    const { outputs } = solve(twoSpanStudy, { long: 8, short: 6, dead: 30, live: 15, ...rest });
    expectClose(
      Object.values(ratiosAt(25, 2, rest)),
      RATIOS.map((name) => outputs[name]),
    );
  });

  test('its exact moments are the solver’s envelope', () => {
    fc.assert(
      fc.property(anyInputs(twoSpanStudy.inputs), (inputs) => {
        fc.pre(inputs.dead + inputs.live > 0);
        const { exact, beam } = solve(twoSpanStudy, inputs).details;
        const { supportMin, spanMax } = beamEnvelope(beam);
        expectClose(
          [exact.supportRatioMean, exact.longSpanRatio, exact.shortSpanRatio],
          [supportMin[1], ...spanMax],
        );
      }),
    );
  });

  test('a span that never sags has no ratio, and the others keep theirs', () => {
    const solution = solve(twoSpanStudy, { long: 12, short: 3, dead: 30, live: 1 });
    expect(solution.outputs.shortSpanRatio).toBe('unbounded');
    expect(solution.outputs.longSpanRatio).toBeGreaterThan(0);
    expect(keys(solution)).toEqual(['beyond', 'neverSags']);
  });
});
