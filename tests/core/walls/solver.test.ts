import { InputError } from '#core/calc/errors.ts';
import { momentCurvature, wallMomentAt } from '#core/walls/api.ts';
import { CRITERIA } from '#core/walls/curve.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fibreModel } from '../../../bench/fibres.ts';
import reference from '../../fixtures/walls.json';
import { between } from '../../support/arbitrary.ts';

const rows = Array.from({ length: 13 }, (_, row) => ({ x: 50 + (2900 * row) / 12, area: 226.19 }));
const paperWall = { length: 3000, thickness: 300, fc: 25, fy: 360, axial: 0, bars: rows };
const steelOf = ({ bars }) => bars.reduce((sum, { area }) => sum + area, 0);
const scaleOf = (wall) => (wall.fc * wall.length * wall.thickness + wall.fy * steelOf(wall)) / 1e3;
const relative = (value, expected) => Math.abs(value / expected - 1);

/** Unsymmetric walls, from nearly all the steel's strength in tension to nearly the squash load. */
const walls = fc
  .record({
    length: between(500, 9000),
    thickness: between(120, 500),
    fc: between(12, 70),
    fy: between(220, 600),
    load: fc.oneof(between(0, 0.4), between(-1.2, 0.85), fc.constant(0)),
    bars: fc.array(fc.record({ x: between(0.02, 1), area: between(50, 3000) }), {
      minLength: 1,
      maxLength: 20,
    }),
  })
  .map(({ load, bars, ...rest }) => {
    const wall = { ...rest, bars: bars.map(({ x, area }) => ({ x: x * rest.length, area })) };
    return { ...wall, axial: load * (load < 0 ? (wall.fy * steelOf(wall)) / 1e3 : scaleOf(wall)) };
  });
const forAllWalls = (check, numRuns = 40) => fc.assert(fc.property(walls, check), { numRuns });

function refusal(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return `${error.path} ${error.reason.key}`;
    throw error;
  }
  return undefined;
}

describe('against other work', () => {
  test.each(reference.walls)('structuralcodes: $length mm under $axial kN', (wall) => {
    for (const { curvature, moment } of wall.points) {
      expect(relative(wallMomentAt(wall, curvature), moment)).toBeLessThan(1e-3);
    }
  });

  test.each([
    [0, 1800, 0.01],
    [0.1, 3716, 0.02],
    [0.2, 5386, 0.02],
    [0.35, 7348, 0.02],
    [0.5, 8418, 0.02],
  ])('the paper’s Table 2 at r = %f of 17,500 kN', (r, printed, tolerance) => {
    const { peak } = momentCurvature({ ...paperWall, axial: r * 17_500 });
    expect(relative(peak.moment, printed)).toBeLessThan(tolerance);
  });

  test('a cracked elastic section has its textbook stiffness', () => {
    const [d, As, t, Ec] = [2950, 2000, 300, 0.9 * 4700 * 5];
    const n = (200_000 / Ec) * As;
    const c = (Math.sqrt(n * n + 2 * t * n * d) - n) / t;
    const stiffness = Ec * ((t * c ** 3) / 3 + n * (d - c) ** 2);
    for (const curvature of [1e-12, 1e-8, 1e-4]) {
      const moment = wallMomentAt({ ...paperWall, bars: [{ x: d, area: As }] }, curvature);
      expect(relative(moment, (stiffness * curvature) / 1e9)).toBeLessThan(1e-8);
    }
  });
});

describe('any wall', () => {
  test('balances its load at every point, and agrees with a plain fibre sum', () => {
    forAllWalls((wall) => {
      const model = fibreModel(wall, 4000);
      for (const { edgeStrain, curvature, moment } of momentCurvature(wall, { samples: 8 })
        .points) {
        const sum = model.resultant(edgeStrain, curvature);
        expect(Math.abs(sum.force - wall.axial)).toBeLessThan(1e-4 * scaleOf(wall));
        expect(Math.abs(sum.moment - moment)).toBeLessThan(1e-7 * scaleOf(wall) * wall.length);
      }
    });
  });

  test('takes the equilibrium of least strain', () => {
    forAllWalls((wall) => {
      const model = fibreModel(wall, 500);
      for (const { edgeStrain, curvature } of momentCurvature(wall, { samples: 4 }).points) {
        for (let step = 0; step < 20; step++) {
          const { force } = model.resultant((edgeStrain * step) / 20, curvature);
          expect(Math.sign(edgeStrain) * (force - wall.axial)).toBeLessThan(1e-3 * scaleOf(wall));
        }
      }
    });
  });

  test.each(CRITERIA)('has the same key points whatever the step size, by %s', (ultimate) => {
    forAllWalls((wall) => {
      const coarse = momentCurvature(wall, { samples: 2, ultimate });
      const fine = momentCurvature(wall, { samples: 150, ultimate });
      expect({ ...coarse, points: [] }).toEqual({ ...fine, points: [] });
    }, 10);
  });

  test('runs from zero to failure, with nothing above its peak', () => {
    forAllWalls((wall) => {
      const { points, peak, failure } = momentCurvature(wall, { samples: 300 });
      const curvatures = points.map(({ curvature }) => curvature);
      expect(points.length).toBeGreaterThanOrEqual(300);
      expect(curvatures).toEqual([...new Set(curvatures)].sort((a, b) => a - b));
      expect([curvatures[0], curvatures.at(-1)]).toEqual([0, failure.curvature]);
      const highest = Math.max(...points.map(({ moment }) => moment));
      expect(highest - peak.moment).toBeLessThanOrEqual(2e-5 * Math.abs(peak.moment));
      expect(wallMomentAt(wall, peak.curvature)).toBe(peak.moment);
    }, 100);
  });

  test('bends the other way as its mirror image does', () => {
    const bars = [
      { x: 50, area: 400 },
      { x: 2900, area: 1500 },
    ];
    const mirror = [
      { x: 2950, area: 400 },
      { x: 100, area: 1500 },
    ];
    expect(wallMomentAt({ ...paperWall, bars }, -0.003)).toBe(
      -wallMomentAt({ ...paperWall, bars: mirror }, 0.003),
    );
  });
});

describe('key points', () => {
  test('sit exactly on their strains', () => {
    const light = momentCurvature({ ...paperWall, axial: -500 });
    expect(light.firstYield.steelStrain).toBeCloseTo(0.0018, 10);
    expect(light.nominal.steelStrain).toBeCloseTo(0.015, 10);
    expect(light.ultimate.steelStrain).toBeCloseTo(0.08, 9);
    const heavy = momentCurvature({ ...paperWall, axial: 10_000 }, { ultimate: 'edge-003' });
    expect(heavy.firstYield.edgeStrain).toBeCloseTo(0.002, 10);
    expect(heavy.nominal.edgeStrain).toBeCloseTo(0.004, 10);
    expect(heavy.ultimate.edgeStrain).toBeCloseTo(0.003, 10);
    expect([light.ultimate.cause, heavy.ultimate.cause]).toEqual(['steel', 'concrete']);
  });

  test.each([
    ['drop-95', 0.95],
    ['drop-80', 0.8],
  ])('%s is that share of the peak, after it', (criterion, share) => {
    const { ultimate, peak } = momentCurvature(
      { ...paperWall, axial: 3000 },
      { ultimate: criterion },
    );
    expect(ultimate.moment / peak.moment).toBeCloseTo(share, 8);
    expect(ultimate.curvature).toBeGreaterThan(peak.curvature);
  });

  test('the peak is found on a narrow hump beside a broad one', () => {
    const bars = [
      [794.35, 7662.92],
      [1681.18, 1425.91],
      [2056.84, 7480.47],
      [5930.91, 4518.82],
      [8894.01, 4045.56],
    ].map(([x, area]) => ({ x, area }));
    const wall = {
      length: 10_104.72,
      thickness: 441.42,
      fc: 21.8115,
      fy: 487.847,
      axial: 835.72,
      bars,
    };
    const { points, peak } = momentCurvature(wall, { samples: 1000 });
    expect(Math.max(...points.map(({ moment }) => moment)) / peak.moment).toBeCloseTo(1, 7);
  });

  test('a fixed yield curvature replaces the computed one', () => {
    const { ductility, ultimate } = momentCurvature(paperWall, { yieldCurvature: 0.0021 });
    expect(ductility).toBeCloseTo(ultimate.curvature / 0.0021, 10);
  });

  test.each([
    [0, 'rupture', 'steelStrain', 0.1],
    [3000, 'crushing', 'edgeStrain', 10 * (50 / 23_500)],
    [12_000, 'exhaustion', 'moment', 0],
  ])('under %d kN the curve ends by %s', (axial, cause, measure, limit) => {
    const { failure } = momentCurvature({ ...paperWall, axial });
    expect(failure.cause).toBe(cause);
    expect(failure[measure]).toBeCloseTo(limit, 4);
  });

  test('next to the squash load the axial load is lost, and there is no ductility to give', () => {
    const { failure, ductility } = momentCurvature({ ...paperWall, axial: 23_500 });
    expect([failure.cause, ductility]).toEqual(['collapse', null]);
  });
});

describe('refusals', () => {
  const steel = (360 * steelOf(paperWall)) / 1e3;

  test.each([
    [{ axial: 22_500 + steel + 1 }, 'axial wall.tooMuchCompression'],
    [{ axial: 22_500 + steel - 1 }, undefined],
    [{ axial: -1.25 * steel - 1 }, 'axial wall.tooMuchTension'],
    [{ axial: -1.25 * steel + 1 }, undefined],
    [{ axial: undefined }, 'axial input.notANumber'],
    [{ fc: NaN }, 'fc input.notANumber'],
    [{ length: 0 }, 'length input.outOfRange'],
    [{ length: 2900 }, 'bars.12.x wall.barOutside'],
    [{ bars: [] }, 'bars input.wrongCount'],
    [{ bars: Array(500).fill({ x: 2000, area: 10 }) }, undefined],
    [{ bars: Array(501).fill({ x: 2000, area: 10 }) }, 'bars input.wrongCount'],
    [{ bars: [null] }, 'bars.0 input.notAnObject'],
    [{ bars: [{ x: 10, area: -1 }] }, 'bars.0.area input.outOfRange'],
  ])('case %#', (change, expected) => {
    const wall = { ...paperWall, ...change };
    expect(refusal(() => momentCurvature(wall))).toBe(expected);
    expect(refusal(() => wallMomentAt(wall, 0))).toBe(expected);
  });

  test('of a curvature or an option', () => {
    expect(refusal(() => wallMomentAt(paperWall, 0.5))).toBe('curvature wall.pastFailure');
    expect(refusal(() => wallMomentAt(paperWall, '1'))).toBe('curvature input.notANumber');
    expect(refusal(() => momentCurvature(null))).toBe('wall input.notAnObject');
    expect(refusal(() => momentCurvature(paperWall, { samples: 2.5 }))).toBe(
      'samples input.notWhole',
    );
    expect(refusal(() => momentCurvature(paperWall, { ultimate: 'x' }))).toBe(
      'ultimate input.notAnOption',
    );
    expect(refusal(() => momentCurvature(paperWall, { step: 1 }))).toBe('step input.unknownName');
    expect(refusal(() => momentCurvature({ ...paperWall, bars: [{ x: 0, area: 100 }] }))).toBe(
      'bars wall.noTensionBar',
    );
  });
});
