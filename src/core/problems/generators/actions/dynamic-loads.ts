import { dynamicFactor, dynamicLoadFormula } from '../../../actions/dynamic-factor.ts';
import { note } from '../../figure.ts';
import { generator } from '../../generator.ts';
import { wholeLoadFormula } from '../../statics.ts';
import { CITIES } from '../settings.ts';

const movingLoad = generator({
  id: 'moving-load',
  lesson: 'actions/dynamic-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(4, 9, 0.5),
    weight: random.between(6, 16),
    live: random.between(60, 200, 10),
  }),
  units: { length: 'm', weight: 'kN/m', live: 'kN' },
  figure: ({ length, weight, live }) => ({
    kind: 'beam',
    spans: [length],
    loads: [{ action: 'dead', on: [note('g', weight, 'kN/m')] }],
    point: { span: 0, at: length / 2, note: note('P', live, 'kN') },
  }),
  work(sheet, { length, weight, live }) {
    const whole = sheet.apply(wholeLoadFormula, { g: weight, L: length });
    const dead = sheet.errs('load-per-metre') ? weight : whole;
    const [G, P] = sheet.errs('ratio-upside-down') ? [live, dead] : [dead, live];
    const delta = sheet.solve(
      dynamicFactor,
      { length, dead: G, live: P },
      {
        ask: { dynamicFactor: 'dynamic-factor' },
        until: 'dynamic-factor',
      },
    ).factor;
    const load = sheet.apply(dynamicLoadFormula, { delta, P: live });
    sheet.ask('dynamicLoad', sheet.errs('impact-alone') ? load - live : load);
  },
});

const liftBeam = generator({
  id: 'lift-beam',
  lesson: 'actions/dynamic-loads',
  draw: (random) => ({
    place: random.pick(CITIES),
    length: random.between(2, 3, 0.25),
    dead: random.between(6, 12),
    live: random.between(18, 70),
  }),
  units: { length: 'm', dead: 'kN', live: 'kN' },
  work(sheet, { length, dead, live }) {
    const lift = !sheet.errs('formula-for-lift');
    sheet.solve(
      dynamicFactor,
      { length, dead, live, lift },
      {
        ask: { dynamicLoad: 'dynamic-load' },
        slips: { 'lift-tripled': ['dynamic-load', (right) => right + live] },
      },
    );
  },
});

export const dynamicLoadProblems = [movingLoad, liftBeam];
