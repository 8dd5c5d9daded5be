import { analyse, type Analysis } from '../../../beams/analysis.ts';
import { item, type BeamInput } from '../../../beams/beam.ts';
import { checkBeam } from '../../../beams/check-beam.ts';
import { writeHandSolution } from '../../../beams/hand-solution.ts';
import { twoSpanMomentFormula } from '../../../beams/span-rules.ts';
import { Working } from '../../../calc/index.ts';
import type { Step } from '../../../calc/step.ts';
import { note, type BeamFigure } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { CITIES } from '../settings.ts';
import { askEndSpan, supportMomentSlips } from './span-working.ts';

function byHand(beam: BeamInput): { moments: Analysis['supportMoments']; steps: Step[] } {
  const [analysis, work] = [analyse(checkBeam(beam)), new Working()];
  writeHandSolution(analysis, work);
  return { moments: analysis.supportMoments, steps: work.steps };
}

const factoredLoads = (...loads: number[]): BeamFigure['loads'] => [
  {
    action: 'ink',
    on: loads.map((load, span) => note(loads.length > 1 ? `w_${span + 1}` : 'w', load, 'kN/m')),
  },
];

/** The moment at B for another moment at C: the equation at B ties the one to the other. */
function followingC(moments: readonly number[], atC: number, L1: number, L2: number): number {
  return item(moments, 1) - ((atC - item(moments, 2)) * L2) / (2 * (L1 + L2));
}

const twoSpans = generator({
  id: 'two-span-beam',
  lesson: 'beams/three-moment',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(5, 7, 0.5),
    L2: random.between(3.5, 6, 0.5),
    w1: random.between(30, 60, 5),
    w2: random.between(20, 50, 5),
  }),
  accept: ({ L1, L2 }) => L1 > L2,
  units: { L1: 'm', L2: 'm', w1: 'kN/m', w2: 'kN/m' },
  figure: ({ L1, L2, w1, w2 }) => ({ kind: 'beam', spans: [L1, L2], loads: factoredLoads(w1, w2) }),
  work(sheet, { L1, L2, w1, w2 }) {
    const { id } = twoSpanMomentFormula;
    const plan = { ask: { momentB: id }, slips: supportMomentSlips(id) };
    askEndSpan(
      sheet,
      w1,
      L1,
      sheet.follow(plan, () => sheet.apply(twoSpanMomentFormula, { w1, w2, L1, L2 })),
    );
  },
});

const threeSpans = generator({
  id: 'three-span-beam',
  lesson: 'beams/three-moment',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(4, 6),
    L2: random.between(4, 7),
    L3: random.between(3, 6),
    w: random.between(24, 60, 6),
  }),
  accept: ({ L1, L2, L3 }) => L1 !== L3 && L2 < L1 + 2 && L2 < L3 + 3,
  units: { L1: 'm', L2: 'm', L3: 'm', w: 'kN/m' },
  figure: ({ L1, L2, L3, w }) => ({ kind: 'beam', spans: [L1, L2, L3], loads: factoredLoads(w) }),
  work(sheet, { L1, L2, L3, w }) {
    const { moments, steps } = byHand({ spans: [L1, L2, L3], dead: [w, w, w] });
    const alone = (spans: number[]): number => item(byHand({ spans, dead: [w, w] }).moments, 1);
    const uncoupled = sheet.errs('equations-not-coupled');
    sheet.copy(steps, /^(rotation|equation|tidied|eliminated|moment-C)/);
    const atC = sheet.ask('momentC', uncoupled ? alone([L2, L3]) : item(moments, 2));
    sheet.copy(steps, /^moment-B/);
    const follows = followingC(moments, atC, L1, L2);
    askEndSpan(sheet, w, L1, sheet.ask('momentB', uncoupled ? alone([L1, L2]) : follows));
  },
});

const withBalcony = generator({
  id: 'beam-with-balcony',
  lesson: 'beams/three-moment',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(4, 6, 0.5),
    L2: random.between(4, 6, 0.5),
    L3: random.between(1.5, 2.25, 0.25),
    w: random.between(24, 48, 4),
  }),
  units: { L1: 'm', L2: 'm', L3: 'm', w: 'kN/m' },
  figure: ({ L1, L2, L3, w }) => ({
    kind: 'beam',
    spans: [L1, L2, L3],
    ends: ['pinned', 'free'],
    loads: factoredLoads(w),
  }),
  work(sheet, { L1, L2, L3, w }) {
    const { moments, steps } = byHand({ spans: [L1, L2, L3], dead: [w, w, w], right: 'free' });
    sheet.copy(steps, /^moment-C/);
    const atC = sheet.ask(
      'momentC',
      item(moments, 2) * (sheet.errs('cantilever-as-span') ? 1 / 4 : 1),
    );
    sheet.copy(steps, /^(rotation|equation|moment-B)/);
    const used = sheet.errs('cantilever-left-out') ? 0 : atC;
    const atB = followingC(moments, used, L1, L2);
    askEndSpan(sheet, w, L1, sheet.ask('momentB', atB));
  },
});

const fixedEnd = generator({
  id: 'beam-with-fixed-end',
  lesson: 'beams/three-moment',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(4, 8, 0.5),
    w: random.between(20, 50, 2),
  }),
  units: { L1: 'm', w: 'kN/m' },
  figure: ({ L1, w }) => ({
    kind: 'beam',
    spans: [L1],
    ends: ['pinned', 'fixed'],
    loads: factoredLoads(w),
  }),
  work(sheet, { L1, w }) {
    const left = sheet.errs('both-ends-fixed') ? 'fixed' : 'pinned';
    const { moments, steps } = byHand({ spans: [L1], dead: [w], left, right: 'fixed' });
    sheet.copy(steps, /^(rotation|equation|moment-B)/);
    askEndSpan(sheet, w, L1, sheet.ask('momentB', item(moments, 1)));
  },
});

const pointLoad = generator({
  id: 'beam-with-point-load',
  lesson: 'beams/three-moment',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(5, 6),
    L2: random.between(5, 7),
    at: random.between(1.5, 2, 0.5),
    force: random.between(60, 140, 10),
    w: random.between(18, 30, 6),
  }),
  units: { L1: 'm', L2: 'm', at: 'm', force: 'kN', w: 'kN/m' },
  figure: ({ L1, L2, at, force, w }) => ({
    kind: 'beam',
    spans: [L1, L2],
    loads: factoredLoads(w),
    point: { span: 1, at, note: note('F', force, 'kN') },
  }),
  work(sheet, { L1, L2, at, force, w }) {
    const point = {
      span: 1,
      at: sheet.errs('distance-from-wrong-end') ? L2 - at : at,
      dead: force,
    };
    const { moments, steps } = byHand({ spans: [L1, L2], dead: [w, w], points: [point] });
    sheet.copy(steps, /^(rotation|equation|moment-B)/);
    askEndSpan(sheet, w, L1, sheet.ask('momentB', item(moments, 1)));
  },
});

export const threeMomentProblems = [twoSpans, fixedEnd, withBalcony, pointLoad, threeSpans];
