import { solve } from '#core/calc/index.ts';
import { calculate } from '#core/index.ts';
import { wallBending } from '#core/walls/bending.ts';
import { wallDuctility } from '#core/walls/ductility.ts';
import { barsByDiameter, barsByRatio, barsWithBoundaries } from '#core/walls/layout.ts';
import { axialLoadTable, uniformSteelTable, wallLengthTable } from '#core/walls/printed.ts';
import { wallReinforcement } from '#core/walls/reinforcement.ts';
import { steelAreaOf } from '#core/walls/section.ts';
import { interactionOf, momentStrength } from '#core/walls/strength.ts';
import { wallStudy } from '#core/walls/study.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';
import { refusedField, warningsOf } from '../../support/refusal.ts';

const outline = { length: 3000, thickness: 300, spacing: 250 };

describe('materials', () => {
  const e0 = 50 / 23_500;

  test.each([
    [0, 0, 'rising'],
    [0.1, 0.18, 'rising'],
    [0.9, 0.99, 'rising'],
    [2.5, 0.6, 'softening'],
    [9.9, 0.2, 'residual'],
    [10.1, 0, 'failed'],
  ])('concrete at %f ε₀ carries %f f′c', (share, stress, stage) => {
    const { outputs } = calculate('wall-materials', { concreteStrain: share * e0 });
    expect(outputs.concreteStress).toBeCloseTo(25 * stress, 9);
    expect(outputs.concreteStage).toBe(stage);
  });

  test.each([
    [0.001, 200, 'elastic'],
    [0.02, 360, 'yielding'],
    [0.035, 405, 'hardening'],
    [0.08, 450, 'strongest'],
    [0.09, 225, 'necking'],
    [0.11, 0, 'failed'],
  ])('steel at %f carries %d MPa', (steelStrain, stress, stage) => {
    const { outputs } = calculate('wall-materials', { steelStrain });
    expect(outputs.steelStress).toBeCloseTo(stress, 9);
    expect(outputs.steelStage).toBe(stage);
  });
});

describe('layouts', () => {
  test('12 mm at 250 mm is the paper’s 26 bars in 13 rows', () => {
    const bars = barsByDiameter(outline, 12);
    expect([bars.length, bars[0].x, bars[12].x]).toEqual([13, 50, 2950]);
    expect(steelAreaOf(bars)).toBeCloseTo(26 * Math.PI * 36, 6);
  });

  test('each ratio is taken on its own concrete, symmetrically', () => {
    expect(steelAreaOf(barsByRatio(outline, 0.5))).toBeCloseTo(4500, 6);
    const bars = barsWithBoundaries(outline, 0.2, { length: 600, ratio: 1 });
    expect(steelAreaOf(bars.filter(({ x }) => x < 600))).toBeCloseTo(1800, 6);
    expect(steelAreaOf(bars)).toBeCloseTo(2 * 1800 + 1080, 6);
    expect(bars.reduce((sum, { x, area }) => sum + area * (x - 1500), 0)).toBeCloseTo(0, 4);
  });

  test('columns that meet and bars outside the wall are refused, only where they are used', () => {
    expect(refusedField('wall-ductility', { layout: 'boundary', boundaryLength: 1500 })).toBe(
      'boundaryLength',
    );
    expect(refusedField('wall-ductility', { layout: 'list', length: 2000 })).toBe('bars');
    expect(refusedField('wall-ductility', { length: 2000, boundaryLength: 1500 })).toBeUndefined();
  });
});

describe('bending and ductility', () => {
  test('the forces shown add up to the load', () => {
    fc.assert(
      fc.property(between(-900, 15_000), between(0.0001, 0.04), (axial, curvature) => {
        const { concreteForce, steelCompression, steelTension } = solve(wallBending, {
          axial,
          curvature,
        }).outputs;
        expect(concreteForce + steelCompression - steelTension).toBeCloseTo(axial, 5);
      }),
    );
  });

  test('a curvature past failure stops there, with a warning', () => {
    expect(calculate('wall-bending', { axial: 0, curvature: 0.5 }).outputs.steelStrain).toBeCloseTo(
      0.1,
      8,
    );
    expect(warningsOf('wall-bending', { curvature: 0.5 })).toEqual(['wall.stoppedAtFailure']);
  });

  test('a wall whose steel never yields is called brittle, and one yielded by its load is refused', () => {
    expect(warningsOf('wall-ductility', { axial: 13_000 })).toEqual(['wall.brittle']);
    expect(refusedField('wall-ductility', { axial: -1200 })).toBe('axial');
  });

  test('stretching a wall and its load leaves its ductility alone', () => {
    const scaled = (k) =>
      solve(wallDuctility, {
        length: 3000 * k,
        axial: 1000 * k,
        layout: 'list',
        bars: [50, 1500, 2950].map((x) => ({ x: x * k, area: 900 * k })),
      }).outputs;
    expect(scaled(2).ductility).toBeCloseTo(scaled(1).ductility, 6);
    expect(scaled(2).peakMoment / scaled(1).peakMoment).toBeCloseTo(4, 6);
  });

  test('displacement ductility is the moment of the curvature diagram', () => {
    const [mu, H, lp] = [8, 20, 2];
    const atYield = H ** 2 / 3;
    const plastic = (mu - 1) * lp * (H - lp / 2);
    const { outputs } = calculate('wall-sway', { ductility: mu, height: H, hingeLength: lp });
    expect(outputs.displacementDuctility).toBeCloseTo((atYield + plastic) / atYield, 10);
    expect(refusedField('wall-sway', { height: 2, hingeLength: 3 })).toBe('hingeLength');
  });
});

describe('design strength', () => {
  const wall = { length: 2000, thickness: 200, fc: 25, fy: 400, axial: 0 };
  const bars = [
    { x: 50, area: 1000 },
    { x: 1950, area: 1000 },
  ];

  test('one row in pure bending gives As·fy·(d − a/2)', () => {
    const a = 400_000 / (0.85 * 25 * 200);
    expect(momentStrength({ ...wall, bars: bars.slice(1) }, 0)).toBeCloseTo(
      0.4 * (1950 - a / 2),
      5,
    );
  });

  test('two equal rows give the textbook ends and balanced point', () => {
    const { outline: points, balanced } = interactionOf({ ...wall, bars });
    const a = 0.85 * 0.6 * 1950;
    const C = 4.25 * a;
    expect(balanced.axial).toBeCloseTo(C, 6);
    expect(balanced.moment).toBeCloseTo((C * (2000 - a)) / 2000 + 400 * 1.9, 6);
    expect(points[0].axial).toBeCloseTo(-800, 1);
    expect(points.at(-1).axial).toBeCloseTo(8500 + 800, 6);
  });
});

describe('the code’s rules', () => {
  const design = (inputs) => solve(wallReinforcement, inputs).outputs;
  const Nmax = (0.8 * 0.65 * (0.85 * 25 * (750_000 - 1500) + 360 * 1500)) / 1000;

  test.each([
    [0.3, 'uniform', 0.2, 0],
    [0.5, 'uniform', 0.2, 0],
    [0.501, 'compression', 0.2008, 1],
    [0.75, 'compression', 0.4, 1],
    [1, 'compression', 0.6, 1],
  ])('a small eccentricity at r = %f', (r, arrangement, minRatio, boundaryRatio) => {
    const outputs = design({ axial: r * Nmax, moment: 100 });
    expect(outputs).toMatchObject({ arrangement, boundaryRatio, adequate: true });
    expect(outputs.maxAxial).toBeCloseTo(Nmax, 6);
    expect(outputs.minRatio).toBeCloseTo(minRatio, 9);
  });

  test('e_b is the diagram’s balanced point, and separates the branches', () => {
    const { outputs, details } = solve(wallReinforcement, { axial: 1000 });
    const { moment, axial } = interactionOf(details.trial).balanced;
    expect(outputs.balancedEccentricity).toBeCloseTo(moment / axial, 9);
    const at = (share) =>
      design({ axial: 1000, moment: (share * 1000 * moment) / axial }).arrangement;
    expect([at(0.999), at(1.001)]).toEqual(['uniform', 'bending']);
  });

  test('tension steel is just enough, and stays within 1% and 2.5%', () => {
    const needed = design({ axial: 1500, moment: 4000 });
    expect(needed.designMoment / 4000).toBeGreaterThanOrEqual(1);
    expect(needed.designMoment / 4000).toBeLessThan(1.005);
    expect(design({ axial: 500, moment: 800 }).boundaryRatio).toBe(1);
    expect(design({ axial: 1500, moment: 8000 })).toMatchObject({
      boundaryRatio: 2.5,
      adequate: false,
    });
  });

  test('a column’s length stays between 2t and 0.2L', () => {
    const lengthFor = (boundaryLength) => design({ axial: 6000, boundaryLength }).boundaryLength;
    expect([300, 550, 900].map(lengthFor)).toEqual([500, 550, 600]);
    expect(warningsOf('wall-reinforcement', { length: 2000, axial: 800, moment: 1200 })).toEqual([
      'wall.limitsConflict',
    ]);
    expect(refusedField('wall-reinforcement', { length: 1000, axial: 100 })).toBe('length');
  });

  test('a load above the ceiling is not adequate', () => {
    expect(design({ axial: 1.01 * Nmax }).adequate).toBe(false);
    expect(warningsOf('wall-reinforcement', { axial: 1.01 * Nmax })).toEqual(['wall.overloaded']);
  });
});

describe('the studies', () => {
  const column = (inputs, name) =>
    solve(wallStudy, inputs).details.cases.map(({ solution }) => solution.outputs[name]);
  const isFalling = (values) => values.every((value, index) => !index || value < values[index - 1]);

  test.each([uniformSteelTable, axialLoadTable, wallLengthTable])(
    'printed Table $number agrees with itself',
    ({ rows }) => {
      for (const { cells } of rows.filter((row) => row.cells.ductility)) {
        expect(
          Math.abs(cells.ultimateCurvature / cells.yieldCurvature - cells.ductility),
        ).toBeLessThan(0.06);
      }
    },
  );

  test.each(['ratio', 'axial'])('ductility falls with %s, as the paper found', (study) => {
    expect(isFalling(column({ study }, 'ductility'))).toBe(true);
  });

  test('it falls with length only when the yield curvature is fixed', () => {
    expect(isFalling(column({ study: 'length', paperYield: true }, 'ductility'))).toBe(true);
    expect(isFalling(column({ study: 'length' }, 'ductility').reverse())).toBe(true);
  });

  test.each(wallStudy.inputs.ultimate.options)(
    '%s does not reproduce the printed curvatures',
    (ultimate) => {
      const gaps = solve(wallStudy, { study: 'ratio', ultimate }).details.cases.map(
        ({ solution, printed }) =>
          Math.abs(solution.outputs.ultimateCurvature / printed.ultimateCurvature - 1),
      );
      expect(Math.max(...gaps)).toBeGreaterThan(0.1);
    },
  );

  test('the inferred load brings Table 2’s strengths within 2%', () => {
    for (const { solution, printed } of solve(wallStudy, { study: 'axial', inferredLoad: true })
      .details.cases) {
      expect(Math.abs(solution.outputs.peakMoment / printed.peakMoment - 1)).toBeLessThan(0.02);
    }
  });
});
