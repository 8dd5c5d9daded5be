import { examples } from '#core/building/examples.ts';
import { statusOf } from '#core/building/notebook.ts';
import { expect, test } from 'vitest';
import { findingsOf, reportOf } from './support.ts';

/*
 * The flats in Damascus by hand, with no rule imported: 7 storeys of 3.2 m, 5 bays of 4.5 m by 3 of 5 m.
 * Wall 1 is 5 m by 250 mm, on the edge line X1 between Y2 and Y3.
 */
const report = reportOf(examples.flats);
const found = findingsOf(report);

function agrees(expected, tolerance = 1e-9) {
  for (const [name, value] of Object.entries(expected)) {
    expect(Math.abs(found[name] / value - 1), name).toBeLessThan(tolerance);
  }
}

const g = 0.02 * 25 + 0.02 * 23 + 0.06 * 18 + 0.15 * 25 + 0.02 * 23 + 1.5;
// The roof's finishes weigh 2.78, below the least allowance of 3.
const gRoof = 0.15 * 25 + 3;
const downstand = 25 * 0.25 * 0.35;
const column = 25 * 0.4 * 0.6 * 3.2;
const livePerArea = 2 * (1 + 1 + 0.9 + 0.8 + 0.7 + 0.6 + 0.5);
const deadOn = (area, beams, own) => area * (6 * g + gRoof) + 7 * (downstand * beams + own);

const supports = 8 * column + 25 * 3.2 * (2 * 5 * 0.25 + 2 * 5 * 0.2 + 4 * 4.5 * 0.25);
const storey = (load) => 22.5 * 15 * load + downstand * (4 * 22.5 + 6 * 15) + supports;
// 1 + … + 6 = 21 and 1² + … + 6² = 91.
const overturning =
  (1200 * 3.2 * (91 * storey(g) + 49 * storey(gRoof))) / (21 * storey(g) + 7 * storey(gRoof));
const share = 250 / (2 * 250 + 2 * 200);
const D = deadOn(2 * 2.25 * 5, 2 * (2.25 + 5), 25 * 0.25 * 5 * 3.2);
const L = 22.5 * livePerArea;
const S = 22.5 * (700 / 400 - 1);
const lightest = 1.1 * (0.9 - 0.5 * 0.24) * D;

test('floor and roof loads', () => {
  agrees({ floorDead: g, roofDead: gRoof, floorLive: 2, roofLive: 2, snow: 0.75 });
});

test('the five-span beam, by the textbook coefficients for equal spans', () => {
  const [dead, live] = [1.4 * (5 * g + downstand), 1.7 * 5 * 2];
  // Dead: 4/38 at B. Live on spans 1, 2 and 4: 25/209. Live on 1, 3 and 5: 1/19.
  const reaction = ((dead + live) / 2 - (dead * 4) / 38 - live / 19) * 4.5;
  agrees({
    hogging: -((dead * 4) / 38 + (live * 25) / 209) * 4.5 ** 2,
    sagging: reaction ** 2 / (2 * (dead + live)),
    coefficientHogging: (-(dead + live) * 4.5 ** 2) / 10,
    coefficientSagging: ((dead + live) * 4.5 ** 2) / 11,
  });
});

test('the column, with its shortening summed storey by storey', () => {
  const G = deadOn(22.5, 9.5, column);
  const Nu = 1.4 * G + 1.7 * L;
  const forces = [0, 1, 2, 3, 4, 5, 6].map(
    (above) => G - above * (22.5 * g + 9.5 * downstand + column),
  );
  const elastic = forces.reduce((sum, force) => sum + ((force / 240) * 3200) / (4750 * 5), 0);
  agrees({
    columnDead: G,
    columnLive: L,
    columnFactored: Nu,
    columnLimit: 0.8 * 0.65 * (0.85 * 25 * 237.6 + 360 * 2.4),
    eccentricOmega: 0.9 - (0.5 * Nu) / (0.85 * 25 * 240),
    shortening: elastic * (1 + 2.5 * 1 * 1.2 * 0.67 * 0.9),
  });
});

test('wind, by summing thin strips of the facade', () => {
  const strips = Array.from({ length: 22_400 }, (_, strip) => (strip + 0.5) / 1000);
  const pressure = (h) =>
    ((1.3 * (48 / 1.45) ** 2) / 1630) * (h < 10 ? 1 : 2.5 * (1 - 42 / (h + 60)));
  const sum = (lever) => strips.reduce((total, h) => total + (pressure(h) * lever(h)) / 1000, 0);
  agrees(
    {
      'windShear.x': 15 * sum(() => 1),
      'windShear.y': 22.5 * sum(() => 1),
      wallWindMoment: share * 22.5 * sum((h) => h),
    },
    1e-6,
  );
});

test('the earthquake, the wall’s share and its combinations', () => {
  agrees({
    totalWeight: 6 * storey(g) + storey(gRoof),
    quakeMoment: overturning,
    share,
    wallDead: D,
    gravityAxial: 1.4 * D + 1.7 * L,
    heaviestAxial: 1.1 * ((1.2 + 0.5 * 0.24) * D + 0.5 * L + 0.2 * S),
    lightestAxial: lightest,
    'factored.moment': 1.1 * share * overturning,
    'factored.shear': 1.1 * share * 1200,
  });
});

test('the wall’s strength, by a stress block with smeared steel', () => {
  const omega = 0.9 - (0.5 * lightest) / (0.85 * 25 * 1250);
  const strips = Array.from({ length: 500 }, (_, strip) => 10 * strip + 5);
  const resultants = (depth) =>
    strips.reduce(
      ([N, M], x) => {
        const ratio = x < 600 || x > 4400 ? 0.01 : 0.0025;
        const steel = Math.max(-360, Math.min(360, (600 * (depth - x)) / depth));
        const force = 2.5 * (ratio * steel + (x < 0.85 * depth ? 0.85 * 25 * (1 - ratio) : 0));
        return [N + force, M + (force * (2500 - x)) / 1000];
      },
      [0, 0],
    );
  const depth = strips.find((tried) => resultants(tried)[0] >= lightest / omega);
  agrees({ 'wall.boundaryLength': 600, 'wall.boundaryRatio': 1, 'wall.webRatio': 0.25 });
  agrees({ 'wall.designMoment': omega * resultants(depth)[1] }, 0.02);
});

test('the soil under the wall', () => {
  const dead = D + 25 * 8 * 3 * 1;
  const N = 1.1 * (0.9 - 0.5 * 0.24) * dead;
  const M = 1.1 * share * (overturning + 1200 * 1);
  expect(M / N).toBeGreaterThan(8 / 6);
  agrees({
    serviceStress: (dead + L) / 24,
    maxStress: (2 * N) / (3 * 3 * (4 - M / N)),
    stressLimit: 2 * 250,
  });
});

test('only the office tower has a failing section, as its description says', () => {
  const failing = (example) =>
    [...reportOf(example)]
      .filter(([, outcome]) => !['passed', 'worked'].includes(statusOf(outcome)))
      .map(([id]) => id);
  expect(Object.values(examples).map(failing)).toEqual([[], [], ['footing']]);
});
