// Every problem worked from its data and the sources in plain arithmetic, with no calculator of ours.
import { drawProblem, markProblem, problems } from '#core/problems/api.ts';
import { expect, test } from 'vitest';

const { sqrt, min, max, ceil, hypot } = Math;
const yes = (holds) => (holds ? 'yes' : 'no');
const factored = ({ dead, live }) => 1.4 * dead + 1.7 * live;

// The lecture, §6-1: Tables 6-1 to 6-9.
const LIVE = {
  'home-rooms': 2,
  'office-rooms': 2,
  'hotel-rooms': 2.5,
  'hospital-rooms': 2.5,
  'school-rooms': 3,
};
const GUST = { damascus: 48, aleppo: 40, hama: 46, tartus: 44, slunfeh: 58, latakia: 42, homs: 50 };
const SITE = { exposed: 1.3, normal: 1, sheltered: 0.8 };
const finishes = (g) => (g.tiles * 25 + g.sand * g.sandWeight + 4 * 23) / 100;
const floor = (g) => finishes(g) + g.slab / 4;
const reducedFloors = (levels) =>
  [1, 0.9, 0.8, 0.7, 0.6].reduce((a, b) => a + b) + 0.5 * (levels - 6);
function speed({ place, gust = GUST[place], height, width }) {
  const larger = max(height, width);
  return gust / (larger <= 10 ? 1 : larger < 20 ? 1.35 : 1.45);
}
const dynamic = (g) => speed(g) ** 2 / 1630;
const Kh = ({ height }) => max(1, 2.5 * (1 - 42 / (height + 60)));
const pressure = (g, shape = 1.3) => shape * Kh(g) * SITE[g.site] * dynamic(g);
function snow({ altitude: h, slope }) {
  const flat = h < 500 ? h / 1000 - 0.25 : h < 1500 ? h / 400 - 1 : h / 250 - 3.25;
  return [flat, flat * min(1, (75 - slope) / 50)];
}

// The lecture, §6-3 to §6-7.
const phi = (g) => g.kc * g.ka * g.kb * g.kd * g.kt;
const shrinkage = (g) => (g.basic * 1e-4 * g.kb * g.kd * g.kt) / (1 + 0.2 * g.steel);
const vertical = (g) => 0.5 * g.ca * g.importance;
const seismicMax = (g) => 1.1 * ((1.2 + vertical(g)) * g.dead + g.rho * g.seismic + 0.5 * g.live);
function omega(axial, area, fc) {
  const Nc = (0.85 * fc * area) / 1000;
  return [Nc, max(0.65, 0.9 - (0.5 * axial) / Nc)];
}

// Statics, and the three-moment equation.
const middle = (L1, L2, w1, w2) => -(w1 * L1 ** 3 + w2 * L2 ** 3) / (8 * (L1 + L2));
function endSpan(MB, w, L) {
  const R = (w * L) / 2 + MB / L;
  return [MB, R, R ** 2 / (2 * w)];
}
function patterns(g, L1, L2, kept = 1) {
  const [w, bare] = [factored(g), 1.4 * g.dead];
  return [w, bare, kept * middle(L1, L2, w, w), endSpan(kept * middle(L1, L2, w, bare), w, L1)[2]];
}

// The wall paper, Equation 7.
function maxAxial({ length, thickness, ratio, fc, fy }) {
  const steel = ratio / 100;
  return (0.8 * 0.65 * length * thickness * (0.85 * fc * (1 - steel) + fy * steel)) / 1000;
}

/** The answers, in the order of the parts. */
const byHand = {
  'load-take-down'({ dead, live, bay, floors, footing }) {
    const w = (dead + live) * bay;
    return [w, w * bay * floors, (w * bay * floors) / footing ** 2];
  },
  'slab-weight': (g) => [g.slab * 0.025],
  'floor-layers': (g) => [floor(g)],
  'finish-allowance': (g) => [floor(g), finishes(g), g.slab / 4 + max(3, finishes(g))],
  'column-live-load': (g) =>
    [g.levels - 1, reducedFloors(g.levels)].map(
      (n) => g.across * g.along * (g.roofLive + n * g.floorLive),
    ),
  'public-building-live-load'({ use, levels, area, roofLive }) {
    const may = use === 'home-rooms' && levels > 5;
    return [
      LIVE[use],
      yes(may),
      area * (roofLive + LIVE[use] * (may ? reducedFloors(levels) : levels - 1)),
    ];
  },
  'partition-load'(g) {
    const face = (g.thickness * g.unitWeight) / 100;
    return [face, yes(face <= 1.5 && g.live > 6), face * g.height];
  },
  'moving-load'({ length, weight, live }) {
    const delta = 1 + 0.4 / (1 + 0.2 * length) + 0.6 / (1 + (4 * weight * length) / live);
    return [delta, delta * live];
  },
  'lift-beam': (g) => [2 * g.live],
  'wind-speed': (g) => [speed(g), dynamic(g)],
  'wind-pressure': (g) => [speed(g), dynamic(g), Kh(g), pressure(g)],
  'wind-polygon': (g) => [dynamic(g), 1.05 - 0.02 * g.sides, pressure(g, 1.05 - 0.02 * g.sides)],
  'wind-overturning'(g) {
    const F = pressure(g) * g.width * g.height;
    return [dynamic(g), pressure(g), F, (F * g.height) / 2];
  },
  'snow-roof': (g) => [...snow(g), snow(g)[1] * g.spacing],
  'snow-and-ice': (g) => [(g.depth * g.unitWeight + g.ice * 10) / 100],
  'joint-layout'({ climate, length }) {
    const spacing = { dry: 25, moderate: 35, humid: 45 }[climate];
    const blocks = ceil(length / spacing);
    return [spacing, blocks - 1, length / blocks];
  },
  'casting-day'(g) {
    const own = g.thickness / 4;
    const [pour, service] = [own + (own + g.siteLoad) / g.sharing, own + g.laterLoad];
    return [pour, service, pour > service ? 'casting' : 'service'];
  },
  'which-modulus'(g) {
    const E = { instant: 5700, deflection: 4750, longTerm: 1900 }[g.purpose] * sqrt(g.fc);
    return [E, g.stress / E];
  },
  'poisson-and-shear': ({ stress, modulus: E, poisson }) => [
    stress / E,
    (poisson * stress) / E,
    E / (2 + 2 * poisson),
  ],
  'torsion-of-a-beam'(g) {
    const [x, y] = [min(g.width, g.depth), max(g.width, g.depth)];
    return [((1 - (0.63 * x) / y) * x ** 3 * y) / 3];
  },
  'thermal-movement': (g) => [1e-5, 0.01 * g.length].map((k) => k * (g.hottest - g.cast)),
  'thermal-restraint': (g) => [
    -1e-5 * g.drop * g.modulus,
    yes(1e-5 * g.drop * g.modulus > g.tensile),
  ],
  'drying-size': (g) => [(g.width * g.depth) / (g.width + g.depth)],
  'shrinkage-shortening': (g) => [
    1 / (1 + 0.2 * g.steel),
    shrinkage(g),
    shrinkage(g) * g.length * 1000,
  ],
  'creep-column'(g) {
    const e = g.stress / (4750 * sqrt(g.fc));
    return [e, phi(g), e * (1 + phi(g)), e * (1 + phi(g)) * g.height * 1000];
  },
  // Eurocode 2, Annex B, for a mean strength of up to 35 MPa.
  'eurocode-creep-coefficient'({ fc, humidity, notionalSize: h, loadingAge, age }) {
    const rh = 1 + (1 - humidity / 100) / (0.1 * Math.cbrt(h));
    const final = (rh * 16.8) / sqrt(fc + 8) / (0.1 + loadingAge ** 0.2);
    const beta = min(1500, 1.5 * (1 + (0.012 * humidity) ** 18) * h + 250);
    return [rh, final, final * ((age - loadingAge) / (beta + age - loadingAge)) ** 0.3];
  },
  'limit-state-beam'(g) {
    const w = factored(g);
    const [M, V, strength] = [(w * g.span ** 2) / 8, (w * g.span) / 2, 0.9 * g.momentResistance];
    return [w, M, strength, V, yes(M <= strength && V <= 0.85 * g.shearResistance)];
  },
  'factored-force': (g) => [factored(g)],
  'seismic-combinations'(g) {
    const least = 1.1 * ((0.9 - vertical(g)) * g.dead - g.rho * g.seismic);
    return [seismicMax(g), least, yes(least < 0)];
  },
  'special-combinations': ({ dead, live, seismic, overstrength }) => [
    1.2 * dead + 0.5 * live + overstrength * seismic,
    0.9 * dead - overstrength * seismic,
  ],
  'eccentric-strength-factor': (g) => omega(g.axial, g.width * g.depth, g.fc),
  'footing-in-kern'({ axial, moment, length, width, allowable }) {
    const [high, low] = [6, -6].map((k) => (axial + (k * moment) / length) / (length * width));
    const limit = allowable * (high / low < 2 ? 1.6 : 2);
    return [moment / axial, high, low, limit, yes(high <= limit)];
  },
  'footing-lifting'({ axial, moment, length, width, allowable }) {
    const contact = 3 * (length / 2 - moment / axial);
    const high = (2 * axial) / (contact * width);
    return [moment / axial, contact, high, 2 * allowable, yes(high <= 2 * allowable)];
  },
  'cracked-beam'({ width: b, depth: d, steel, moment }) {
    const x = (sqrt((15 * steel) ** 2 + 30 * steel * b * d) - 15 * steel) / b;
    const force = (moment * 1e6) / (d - x / 3);
    return [x, (2 * force) / (b * x), force / steel];
  },
  'raised-allowable-stress'({ allowable, basic, wind, imposed }) {
    const [total, limit] = [basic + wind + imposed, allowable * (wind && imposed ? 1.33 : 1.25)];
    return [total, limit, yes(total <= limit && basic <= allowable)];
  },
  'two-directions': ({ x, y }) => [max(x, y) + 0.8 * min(x, y), hypot(x, y)],
  'model-stiffness'(g) {
    const I = (g.width * g.depth ** 3) / 12;
    return [
      I,
      I *
        { 'large-eccentricity': 0.6, 'small-eccentricity': 0.8, beam: 0.6, 'coupling-beam': 0.4 }[
          g.member
        ],
    ];
  },
  'cracked-sway'(g) {
    const I = (g.thickness * g.length ** 3) / 12;
    const sway = (g.force * g.height ** 3) / (3 * 5700 * sqrt(g.fc) * I);
    return [I, sway, sway / 0.6];
  },
  'load-test-verdict'(g) {
    const [most, limit] = [g.second - g.first, (1000 * g.span) ** 2 / (20000 * g.depth)];
    const back = most - g.residual;
    const verdict = most <= limit ? 'stiff' : back >= 0.75 * most ? 'recovered' : 'repeatable';
    return [0.15 * g.dead + 1.5 * g.live, most, limit, back, verdict];
  },
  'existing-base-shear'({ fc, baseShear }) {
    const k = fc >= 18 ? 0.75 : fc >= 16.5 ? 0.8 : 0.85;
    return [k, k * baseShear];
  },
  'two-span-beam': ({ L1, L2, w1, w2 }) => endSpan(middle(L1, L2, w1, w2), w1, L1),
  'beam-with-fixed-end': ({ L1, w }) => endSpan((-w * L1 ** 2) / 8, w, L1),
  'beam-with-balcony'({ L1, L2, L3, w }) {
    const MC = (-w * L3 ** 2) / 2;
    return [MC, ...endSpan(middle(L1, L2, w, w) - (MC * L2) / (2 * (L1 + L2)), w, L1)];
  },
  'beam-with-point-load'({ L1, L2, at, force, w }) {
    const term = (force * (L2 - at) * (L2 ** 2 - (L2 - at) ** 2)) / L2;
    return endSpan(middle(L1, L2, w, w) - term / (2 * (L1 + L2)), w, L1);
  },
  'three-span-beam'({ L1, L2, L3, w }) {
    const [a, b] = [L1, L3].map((L) => 2 * (L + L2));
    const [p, q] = [L1, L3].map((L) => (-w * (L ** 3 + L2 ** 3)) / 4);
    const det = a * b - L2 ** 2;
    return [(a * q - L2 * p) / det, ...endSpan((b * p - L2 * q) / det, w, L1)];
  },
  'two-span-patterns': (g) => patterns(g, g.L1, g.L2),
  'redistribution-share': (g) => [30 * (1 - (g.tension - g.compression) / g.balanced)],
  'redistributed-beam': (g) => patterns(g, g.span, g.span, 1 - g.share / 100),
  'two-span-coefficients'(g) {
    const [w, L] = [factored(g), max(g.L1, g.L2)];
    return [100 * (1 - min(g.L1, g.L2) / L), w, (w * g.L1 ** 2) / 11, (-w * L ** 2) / 9];
  },
  'aci-coefficients'(g) {
    const w = factored(g);
    return [w, ...[11, 16, -10].map((k) => (w * g.span ** 2) / k), (1.15 * w * g.span) / 2];
  },
  'methods-compared'({ L1, L2, w, supportSpan }) {
    const L = supportSpan === 'mean' ? (L1 + L2) / 2 : max(L1, L2);
    const [exact, rough] = [middle(L1, L2, w, w), (-w * L ** 2) / 9];
    return [exact, rough, rough / exact, yes(rough <= exact)];
  },
  'concrete-law'({ fc, strain }) {
    const E = 4700 * sqrt(fc);
    const peak = (2 * fc) / E;
    return [E, peak, fc * ((2 * strain) / peak - (strain / peak) ** 2)];
  },
  'steel-law': ({ fy, strain }) => [
    fy / 2e5,
    1.25 * fy,
    fy * (1 + (0.25 * (strain - 0.02)) / 0.03),
  ],
  'wall-strain-profile': ({ length, edge, far }) => [
    (1000 * (edge + far)) / (length - 50),
    ((length - 50) * edge) / (edge + far),
  ],
  'wall-equilibrium'(g) {
    const N = g.concrete + g.compression - g.tension;
    return [N, N < g.axial ? 'deeper' : 'shallower'];
  },
  // The displacement ductility is Park and Paulay's, for a cantilever.
  'curvature-ductility'(g) {
    const yielding = (g.first * g.nominal) / g.firstMoment;
    const [mu, share] = [g.ultimate / yielding, g.hinge / g.height];
    return [yielding, mu, 1 + 3 * (mu - 1) * share * (1 - share / 2)];
  },
  'wall-least-steel'(g) {
    const r = g.axial / maxAxial(g);
    return [maxAxial(g), r, max(0.2, 0.2 + 0.8 * (r - 0.5))];
  },
  'boundary-columns': ({ length, thickness, boundary, fy }) => [
    2 * thickness,
    0.2 * length,
    0.01 * boundary * thickness,
    ((length - 50) * 600) / (600 + fy),
  ],
  'axial-load-and-ductility'({ edge, light, heavy, yielding }) {
    const [first, second] = [light, heavy].map((depth) => (1000 * edge) / depth);
    return [first, first / yielding, second / yielding];
  },
  'mountain-hotel'(given) {
    const g = { ...given, place: 'slunfeh' };
    const F = pressure(g) * g.width * g.height;
    return [...snow(g), dynamic(g), pressure(g), F, max(F, g.seismic)];
  },
  'column-in-time'(g) {
    const stress = (1000 * g.levels * g.area * g.sustained) / g.side ** 2;
    const e = stress / (4750 * sqrt(g.fc));
    const [loaded, dried] = [e * (1 + phi(g)), shrinkage(g)].map(
      (strain) => strain * g.height * 1000,
    );
    return [stress, e, phi(g), loaded, dried, loaded + dried];
  },
  'floor-to-column'(g) {
    const [dead, live] = [floor(g) * g.levels, g.live * (1 + reducedFloors(g.levels))].map(
      (q) => q * g.area,
    );
    const N = factored({ dead, live });
    return [floor(g), dead, live, N, ...omega(N, g.side ** 2, g.fc)];
  },
  'floor-to-beam'(g) {
    const [dead, live] = [floor(g) * g.spacing, LIVE[g.use] * g.spacing];
    return [floor(g), dead, live, ...patterns({ dead, live }, g.span, g.span)];
  },
  'wall-under-earthquake'(g) {
    const N = seismicMax(g);
    const [r, e] = [N / maxAxial(g), g.moment / N];
    return [N, maxAxial(g), r, e, e > g.balanced ? 'bending' : r > 0.5 ? 'compression' : 'uniform'];
  },
};

test.each(problems)('$id agrees with a solution by hand', ({ id }) => {
  for (let seed = 0; seed < 12; seed++) {
    const { given, parts } = drawProblem(id, seed);
    const answers = byHand[id](given);
    expect(answers).toHaveLength(parts.length);
    for (const [index, part] of parts.entries()) {
      const [answer, where] = [answers[index], `${part.id}, seed ${seed}`];
      if (typeof answer === 'string') expect(part.answer, where).toBe(answer);
      else expect(part.answer / answer, where).toBeCloseTo(1, 6);
    }
    const typed = Object.fromEntries(
      parts.map((part, index) => [part.id, answers[index].toPrecision?.(3) ?? answers[index]]),
    );
    const { marks, outOf } = markProblem(id, seed, typed);
    expect(marks, `seed ${seed}`).toBe(outOf);
  }
});
