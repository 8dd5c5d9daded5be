import { analyse } from '#core/beams/analysis.ts';
import { analyseBeam, beamEnvelope } from '#core/beams/api.ts';
import { checkBeam } from '#core/beams/check-beam.ts';
import { deflectionAt, elasticLines, slopeAt } from '#core/beams/deflection.ts';
import { momentInfluence } from '#core/beams/influence.ts';
import { momentAt, zeroMoments } from '#core/beams/span.ts';
import { InputError } from '#core/index.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import peer from '../../fixtures/beams/pycba.json';
import { between } from '../../support/arbitrary.ts';
import { anyBeam, everyPattern, expectClose, loadedOn } from './support.ts';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const somePercent = fc.oneof(fc.constant(0), between(0, 30));
const grid = (length) => Array.from({ length: 101 }, (_, step) => (length * step) / 100);

test.each(peer.cases)('agrees with PyCBA on beam %#', (beam) => {
  const results = { ...analyseBeam(beam), ...beamEnvelope(beam) };
  for (const [name, expected] of Object.entries({ ...beam.allLoaded, ...beam.envelope })) {
    expectClose(results[name], expected, 1e-5);
  }
});

describe('closed forms', () => {
  test('a simple span with a point load', () => {
    const result = analyseBeam({ spans: [10], points: [{ span: 0, at: 2, dead: 100 }] });
    expect(result).toMatchObject({ reactions: [80, 20], spanMax: [160], spanMaxAt: [2] });
    expectClose(result.deflectionMaxAt, [10 - Math.sqrt(96 / 3)]);
    expectClose(result.deflectionMax, [(100 * 2 * 96 ** 1.5) / (9 * Math.sqrt(3) * 10)]);
  });

  test.each([
    ['fixed', 'free', 10, [-100, 0], [10, 0]],
    ['free', 'fixed', 0, [0, -100], [0, 10]],
  ])('a cantilever, %s to %s, loaded on its tip', (left, right, at, supportMoments, reactions) => {
    const result = analyseBeam({ spans: [10], left, right, points: [{ span: 0, at, live: 10 }] });
    expect(result).toMatchObject({ supportMoments, reactions, deflectionMaxAt: [at] });
    expectClose(result.deflectionMax, [(10 * 10 ** 3) / 3]);
    expect([result.shears[0].right, result.shears[1].left].map(Math.abs)).toEqual([10, 10]);
  });

  test('two equal spans', () => {
    const beam = { spans: [8, 8], dead: [1, 1] };
    const result = analyseBeam(beam);
    expectClose(result.supportMoments, [0, -8, 0]);
    expectClose(result.reactions, [3, 10, 3]);
    expectClose([result.shears[1].left, result.shears[1].right], [-5, 5]);
    expectClose([...result.spanMax, ...result.spanMaxAt], [4.5, 4.5, 3, 5]);
    expectClose(analyse(checkBeam(beam)).spans.flatMap(zeroMoments), [6, 2]);
  });

  test('a load right on a support goes into it and bends nothing', () => {
    const points = [
      { span: 0, at: 4, dead: 30 },
      { span: 1, at: 0, dead: 20 },
    ];
    const result = analyseBeam({ spans: [4, 5], points });
    expectClose(result.reactions, [0, 50, 0]);
    expectClose([...result.supportMoments, ...Object.values(result.shears[1])], [0, 0, 0, 0, 0]);
  });

  test('the middle of thirty equal spans is as good as fixed', () => {
    const beam = { spans: Array(30).fill(6), live: Array(30).fill(12) };
    expectClose([analyseBeam(beam).supportMoments[15]], [-36], 1e-6);
    const { spanMax, patterns } = beamEnvelope(beam);
    expectClose([spanMax[15]], [36], 1e-6);
    expect(patterns.spanMax[29]).toEqual([...Array(15).keys()].map((half) => 2 * half + 1));
  });

  test('uplift is flagged, also when only one pattern causes it', () => {
    const beam = { spans: [6, 4], dead: [1, 1], live: [10, 10] };
    expect(analyseBeam(beam).uplift).toEqual([false, false, false]);
    expect(beamEnvelope(beam).uplift).toEqual([false, false, true]);
    expect(analyseBeam({ spans: [6, 4], dead: [9, 0] }).uplift).toEqual([false, false, true]);
  });

  test('redistribution lowers a redundant moment, and leaves a cantilever’s alone', () => {
    const beam = { spans: [6, 6, 2], right: 'free', dead: [10, 10, 10] };
    const [, inner, root] = analyseBeam(beam).supportMoments;
    const after = analyseBeam({ ...beam, redistribution: 20 }).supportMoments;
    expectClose(after, [0, 0.8 * inner, root, 0]);
  });
});

describe('any beam', () => {
  test('is in equilibrium, redistributed or not', () => {
    fc.assert(
      fc.property(anyBeam(30, somePercent), (beam) => {
        const { reactions, supportMoments } = analyseBeam(beam);
        const x = reactions.map((_, node) => sum(beam.spans.slice(0, node)));
        const loads = [
          ...beam.spans.map((L, i) => [(beam.dead[i] + beam.live[i]) * L, x[i] + L / 2]),
          ...beam.points.map(({ span, at, dead, live }) => [dead + live, x[span] + at]),
        ];
        expectClose([sum(reactions)], [sum(loads.map(([force]) => force))], 1e-8);
        const turning = sum(reactions.map((reaction, node) => reaction * x[node]));
        const ends = supportMoments.at(-1) - supportMoments[0];
        expectClose([turning + ends], [sum(loads.map(([force, arm]) => force * arm))], 1e-7);
      }),
    );
  });

  test('gives mirrored results when mirrored', () => {
    fc.assert(
      fc.property(anyBeam(30, somePercent), (beam) => {
        const flip = (name) => [name, beam[name].toReversed()];
        const mirrored = {
          ...beam,
          ...Object.fromEntries(['spans', 'ei', 'dead', 'live'].map(flip)),
          left: beam.right,
          right: beam.left,
          points: beam.points.map((load) => ({
            ...load,
            span: beam.spans.length - 1 - load.span,
            at: beam.spans[load.span] - load.at,
          })),
        };
        const [one, other] = [beam, mirrored].map((b) => ({
          ...analyseBeam(b),
          ...beamEnvelope(b),
        }));
        for (const name of [
          'supportMoments',
          'reactions',
          'supportMin',
          'spanMax',
          'reactionMin',
        ]) {
          expectClose(one[name], other[name].toReversed());
        }
        const sizes = ({ deflectionMax }) => deflectionMax.map(Math.abs);
        expectClose(sizes(one), sizes(other).toReversed(), 1e-7);
      }),
    );
  });

  test('is the sum of its dead load and its live load', () => {
    fc.assert(
      fc.property(anyBeam(30), (beam) => {
        const points = beam.points.map((load) => ({ ...load, dead: 0 }));
        const live = analyseBeam({ ...beam, dead: undefined, points });
        const [dead, both] = [analyseBeam(loadedOn(beam, [])), analyseBeam(beam)];
        for (const name of ['supportMoments', 'reactions']) {
          expectClose(
            dead[name].map((value, node) => value + live[name][node]),
            both[name],
          );
        }
      }),
    );
  });

  test('deflects in one smooth line that stays on its supports', () => {
    fc.assert(
      fc.property(anyBeam(), (beam) => {
        const lines = elasticLines(analyse(checkBeam(beam)));
        const ends = (of) => lines.map((line, span) => of(line, beam.spans[span]));
        const starts = (of) => lines.map((line) => of(line, 0));
        const held = [
          ...starts(deflectionAt).slice(beam.left === 'free' ? 1 : 0),
          ...ends(deflectionAt).slice(0, beam.right === 'free' ? -1 : undefined),
          ...starts(slopeAt).slice(0, Number(beam.left === 'fixed')),
          ...(beam.right === 'fixed' ? ends(slopeAt).slice(-1) : []),
        ];
        expectClose(held, Array(held.length).fill(0), 1e-7);
        expectClose(ends(slopeAt).slice(0, -1), starts(slopeAt).slice(1));
      }),
    );
  });

  test('has peaks that it reaches and that no point of a grid exceeds', () => {
    fc.assert(
      fc.property(anyBeam(4), (beam) => {
        const result = analyseBeam(beam);
        for (const [span, line] of elasticLines(analyse(checkBeam(beam))).entries()) {
          const xs = grid(beam.spans[span]);
          const most = Math.max(...xs.map((x) => momentAt(line.span, x)));
          expect(most).toBeLessThanOrEqual(result.spanMax[span] + 1e-7);
          expectClose([momentAt(line.span, result.spanMaxAt[span])], [result.spanMax[span]]);
          const deepest = Math.max(...xs.map((x) => Math.abs(deflectionAt(line, x))));
          expect(deepest).toBeLessThanOrEqual(Math.abs(result.deflectionMax[span]) + 1e-6);
        }
      }),
    );
  });

  test('has the envelope that trying every pattern gives, and names a pattern that reaches it', () => {
    fc.assert(
      fc.property(anyBeam(6, somePercent), (beam) => {
        const under = (pattern) => {
          const { peaks, shears, ...rest } = analyse(checkBeam(loadedOn(beam, pattern)));
          return { ...rest, spanMax: peaks.map(({ value }) => value), shears: sizes(shears) };
        };
        const sizes = (shears) => shears.flatMap(Object.values).map(Math.abs);
        const all = everyPattern(beam).map(under);
        const worst = (name, pick) =>
          all[0][name].map((_, index) => pick(...all.map((result) => result[name][index])));
        const envelope = beamEnvelope(beam);
        expectClose(sizes(envelope.shears), worst('shears', Math.max));
        for (const [name, of, pick] of [
          ['supportMin', 'supportMoments', Math.min],
          ['spanMax', 'spanMax', Math.max],
          ['reactionMax', 'reactions', Math.max],
          ['reactionMin', 'reactions', Math.min],
        ]) {
          expectClose(envelope[name], worst(of, pick));
          const reached = envelope.patterns[name].map((pattern, at) => under(pattern)[of][at]);
          expectClose(reached, envelope[name]);
        }
      }),
    );
  });

  test('has influence lines that add up to the moment of its point loads', () => {
    fc.assert(
      fc.property(anyBeam(), between(0, 1), fc.nat(), (given, share, index) => {
        const beam = checkBeam({ ...given, dead: undefined, live: undefined });
        const span = index % beam.spans.length;
        const at = share * beam.spans[span];
        const ordinate = momentInfluence(beam, { span, at });
        const total = sum(beam.points.map((load) => (load.dead + load.live) * ordinate(load)));
        expectClose([total], [momentAt(analyse(beam).spans[span], at)]);
      }),
    );
  });
});

test('results are plain data', () => {
  for (const result of peer.cases.flatMap((beam) => [analyseBeam(beam), beamEnvelope(beam)])) {
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  }
});

test.each([
  [null, 'beam', /cannot be read/],
  [{ spans: [] }, 'spans', /between 1 and 30/],
  [{ spans: Array(31).fill(4) }, 'spans', /between 1 and 30/],
  [{ spans: [4, 0] }, 'spans.1', /Span 2 has no length/],
  [{ spans: [4, '5'] }, 'spans.1', /not a number/],
  [{ spans: [4], right: 'free' }, 'right', /unstable/],
  [{ spans: [4], left: 'free' }, 'left', /unstable/],
  [{ spans: [4, 4], left: 'free', right: 'free' }, 'right', /unstable/],
  [{ spans: [4], left: 'roller' }, 'left', /options/],
  [{ spans: [4], ei: [0] }, 'ei.0', /must be between/],
  [{ spans: [4, 4], dead: [1] }, 'dead', /between 2 and 2/],
  [{ spans: [4], live: [NaN] }, 'live.0', /not a number/],
  [{ spans: [4], points: [{ span: 0, at: 4.01 }] }, 'points.0.at', /load 1 is off span 1/],
  [{ spans: [4], points: [{ span: 0, at: -1 }] }, 'points.0.at', /load 1 is off span 1/],
  [{ spans: [4], points: [{ span: 1, at: 1 }] }, 'points.0.span', /does not exist/],
  [{ spans: [4], points: [{ span: 0.5, at: 1 }] }, 'points.0.span', /does not exist/],
  [{ spans: [4], redistribution: -1 }, 'redistribution', /must be between/],
])('refuses %j at %s', (beam, path, cause) => {
  for (const run of [analyseBeam, beamEnvelope]) {
    expect(() => run(beam)).toThrow(InputError);
    const reason = expect.toSatisfy((given) => cause.test(textFor('en')(given)));
    expect(() => run(beam)).toThrow(expect.objectContaining({ path, reason }));
  }
});
