import { analyse } from '#core/beams/analysis.ts';
import { isCantilever, isSupport, nodeName, spanName } from '#core/beams/beam.ts';
import { checkBeam } from '#core/beams/check-beam.ts';
import { continuousBeam } from '#core/beams/continuous-beam.ts';
import { writeHandSolution } from '#core/beams/hand-solution.ts';
import { solve, Working } from '#core/calc/index.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';
import { valueOfTex } from '../../support/read-tex.ts';
import { anyBeam, expectClose } from './support.ts';

function written(beam, pattern) {
  const analysis = analyse(checkBeam(beam), pattern);
  const work = new Working();
  writeHandSolution(analysis, work);
  const step = (id) => work.steps.findLast((line) => line.id === id);
  return { analysis, steps: work.steps, step, value: (id) => (step(id).reading ?? step(id)).value };
}

test('two spans read as they would on paper', () => {
  const { step, value } = written({ spans: [6, 4], dead: [20, 20] });
  expect(step('equation-B').finding).toBe(
    '6 \\times 0 + 2\\,(6 + 4)\\,M_{B} + 4 \\times 0 = {-6 \\times (180 + 53.33)}',
  );
  expect(step('moment-B').finding).toBe('20\\,M_{B} = -1400');
  const R = 60 - 70 / 6;
  expectClose(['moment-B', 'reaction-A', 'zero-shear-AB', 'span-AB'].map(value), [
    -70,
    R,
    R / 20,
    R ** 2 / 40,
  ]);
});

test('its own arithmetic reaches the solver’s reactions and span moments', () => {
  fc.assert(
    fc.property(anyBeam(5, between(0, 30)), fc.subarray([0, 1, 2, 3, 4]), (given, pattern) => {
      const { analysis, value } = written(given, pattern);
      const { beam, reactions, peaks } = analysis;
      expectClose(
        reactions.map((_, node) =>
          isSupport(beam, node) ? value(`reaction-${nodeName(node)}`) : 0,
        ),
        reactions,
      );
      const spans = [...peaks.keys()].filter((span) => !isCantilever(beam, span));
      expectClose(
        spans.map((span) => value(`span-${spanName(span)}`)),
        spans.map((span) => peaks[span].value),
      );
      expectClose([value('sum-reactions')], [value('sum-loads')], 1e-8);
    }),
  );
});

test('the moments that it finds satisfy every equation as printed', () => {
  fc.assert(
    fc.property(anyBeam(5), (beam) => {
      const { steps, value } = written(beam);
      for (const { finding } of steps.filter((step) => step.finding)) {
        const numbers = finding
          .replace(/= \{(.*)\}$/, '= $1')
          .replace(/\\,M_\{(\w)\}/g, (_, node) => `*(${value(`moment-${node}`)})`)
          .replaceAll('\\,(', '*(');
        const [left, right] = numbers.split(' = ').map(valueOfTex);
        const size = valueOfTex(numbers.replace(/(?<![e{])-/g, '').replace('=', '+'));
        expect(Math.abs(left - right), finding).toBeLessThanOrEqual(2e-3 * size + 1e-9);
      }
    }),
  );
});

test('the workbench counts spans from one, and gives deflection in millimetres', () => {
  const { outputs } = solve(continuousBeam, {
    spans: [{ length: 10, dead: 0, live: 0 }],
    left: 'fixed',
    right: 'free',
    points: [{ span: 1, at: 10, dead: 10 }],
    rigidity: 100_000,
  });
  expectClose([outputs.hogging, outputs.shear, outputs.deflection], [-100, 10, 100 / 3]);
});

test('the workbench names the support that lifts', () => {
  const { warnings } = solve(continuousBeam, { spans: [{ length: 9 }, { length: 2 }] });
  expect(warnings).toMatchObject([{ key: 'beam.uplift', params: { node: 'C' } }]);
});
