import { analyseBeam, beamEnvelope } from '#core/beams/api.ts';
import { drawProblem, markProblem, problems } from '#core/problems/api.ts';
import { generatorOf } from '#core/problems/catalogue.ts';
import { mark } from '#core/problems/mark.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answersTo, seeds, verdictsOf } from '../../support/problems.ts';

const markGiven = (id, given, typed) =>
  mark(
    generatorOf(id),
    given,
    Object.fromEntries(Object.entries(typed).map(([part, text]) => [part, { text }])),
  ).parts;

describe('tolerance', () => {
  const column = { height: 6, stress: 8.5, fc: 28, kc: 2.5, ka: 1, kb: 1.2, kd: 0.67, kt: 0.9 };

  test.each([
    ['5.76', 'correct'],
    ['5.70', 'correct'],
    ['5.7002134', 'correct'],
    ['0.576 cm', 'correct'],
    ['6.27', 'wrong'],
    ['5.13', 'wrong'],
  ])('%s is %s for the lecture’s creep example', (text, verdict) => {
    expect(
      markGiven('creep-column', column, { creepShortening: text }).creepShortening.verdict,
    ).toBe(verdict);
  });

  test('exactly 2% off is inside for every answer, and a hair more is not', () => {
    // Multiples of 100 kN, so that rounding to two figures does not widen the band.
    for (let dead = 500; dead <= 7000; dead += 500) {
      const verdict = (text) =>
        markGiven('factored-force', { dead, live: 0 }, { factoredForce: text }).factoredForce
          .verdict;
      const [low, high] = [98, 102].map((share) => (14 * dead * share) / 1000);
      expect([low, high, low - 0.001, high + 0.001].map(String).map(verdict)).toEqual([
        'correct',
        'correct',
        'wrong',
        'wrong',
      ]);
    }
  });
});

describe('carrying an error', () => {
  const building = { gust: 40, height: 24, width: 16 };
  const after = (speed) =>
    markGiven('wind-speed', building, {
      designSpeed: String(speed),
      dynamicPressure: String(speed ** 2 / 1630),
    }).dynamicPressure;

  test('a later part that follows from her own answer earns its marks and says so', () => {
    expect(after(35)).toMatchObject({
      verdict: 'carried',
      marks: 1,
      feedback: { key: 'verdict.carried' },
    });
  });

  test('an earlier answer that was only rounded leaves the later one correct', () => {
    expect(after(28).verdict).toBe('correct');
  });

  test.each([0, 1e-9, 1e6, -35])('%s is not carried', (speed) => {
    expect(after(speed).verdict).toBe('wrong');
  });

  test('a verdict is carried too', () => {
    const given = { length: 10, drop: 10, modulus: 15000, tensile: 2.5 };
    expect(
      markGiven('thermal-restraint', given, { thermalStress: '-3', cracks: 'yes' }).cracks.verdict,
    ).toBe('carried');
    expect(
      markGiven('thermal-restraint', given, { thermalStress: '-1.5', cracks: 'yes' }).cracks
        .verdict,
    ).toBe('wrong');
  });

  test('it passes through the three-moment equations', () => {
    const [L1, L2, w, atC] = [5, 6, 30, -40];
    const atB = ((-w * (L1 ** 3 + L2 ** 3)) / 4 - atC * L2) / (2 * (L1 + L2));
    const typed = {
      momentC: String(atC),
      momentB: String(atB),
      reactionA: String((w * L1) / 2 + atB / L1),
    };
    for (const [id, L3] of [
      ['three-span-beam', 4],
      ['beam-with-balcony', 2],
    ]) {
      const parts = markGiven(id, { L1, L2, L3, w }, typed);
      expect([parts.momentB.verdict, parts.reactionA.marks > 0]).toEqual(['carried', true]);
    }
  });
});

test('beam answers agree with the solver', () => {
  for (const seed of seeds(20)) {
    const three = drawProblem('three-span-beam', seed);
    const { L1, L2, L3, w } = three.given;
    const all = analyseBeam({ spans: [L1, L2, L3], dead: [w, w, w] });
    expect(three.parts.map(({ answer }) => answer)).toEqual(
      [all.supportMoments[2], all.supportMoments[1], all.reactions[0], all.spanMax[0]].map(
        (value) => expect.closeTo(value, 8),
      ),
    );
    const { given, parts } = drawProblem('two-span-patterns', seed);
    const both = (load) => [load, load];
    const envelope = beamEnvelope({
      spans: [given.L1, given.L2],
      dead: both(1.4 * given.dead),
      live: both(1.7 * given.live),
    });
    expect(parts.slice(2).map(({ answer }) => answer)).toEqual(
      [envelope.supportMin[1], envelope.spanMax[0]].map((value) => expect.closeTo(value, 8)),
    );
  }
});

describe('the public functions', () => {
  test('return plain data that the caller may change', () => {
    const problem = drawProblem('floor-to-beam', 7);
    const before = structuredClone(problem);
    problem.parts[0].steps[0].source.origin = 'changed';
    expect(drawProblem('floor-to-beam', 7)).toEqual(before);
    const marking = markProblem('floor-to-beam', 7, answersTo(before));
    expect(JSON.parse(JSON.stringify(marking))).toEqual(marking);
    expect(marking.marks).toBe(marking.outOf);
  });

  test('accept each answer with the unit that its part names', () => {
    for (const { id } of problems) {
      const { parts } = drawProblem(id, 1);
      const typed = parts.map((part) => [part.id, `${part.answer} ${part.unit ?? ''}`]);
      const { marks, outOf } = markProblem(id, 1, Object.fromEntries(typed));
      expect(marks, id).toBe(outOf);
    }
  });

  test('a part left out is unreadable', () => {
    expect(verdictsOf(markProblem('wind-speed', 1, {}))).toEqual(['unreadable', 'unreadable']);
  });

  test.each([
    ['id', () => drawProblem('constructor', 1)],
    ...[-1, 1.5, NaN, '1', undefined, 2 ** 53].map((seed) => [
      'seed',
      () => drawProblem('wind-speed', seed),
    ]),
    ['typed', () => markProblem('wind-speed', 1, null)],
    ['typed', () => markProblem('wind-speed', 1, { desingSpeed: '1' })],
    ['typed', () => markProblem('wind-speed', 1, { designSpeed: {} })],
  ])('refuse a bad %s', (field, call) => {
    expect(call).toThrow(expect.objectContaining({ name: 'InputError', field }));
  });

  test('mark any text without throwing', () => {
    const text = fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.double().map(String),
      fc.integer({ min: -9999, max: 9999 }).map(String),
    );
    const id = fc.constantFrom(
      'floor-to-beam',
      'footing-lifting',
      'wall-under-earthquake',
      'load-test-verdict',
      'joint-layout',
    );
    fc.assert(
      fc.property(id, fc.array(text, { minLength: 8 }), (name, texts) => {
        const typed = Object.fromEntries(
          drawProblem(name, 1).parts.map((part, index) => [part.id, texts[index]]),
        );
        const { marks, outOf } = markProblem(name, 1, typed);
        expect(marks).toBeLessThanOrEqual(outOf);
      }),
    );
  });
});
