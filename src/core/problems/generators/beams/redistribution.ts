import { redistributionFormula } from '../../../beams/redistribution-rule.ts';
import { valueOf } from '../../../calc/index.ts';
import { beamInService } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { CITIES } from '../settings.ts';
import { askEnvelope, askSpanLoads } from './patterns.ts';

function askRedistribution(sheet: Sheet, As: number, Ac: number, Asb: number): number {
  const { id } = redistributionFormula;
  const plan: Plan = {
    ask: { redistribution: id },
    slips: {
      'compression-steel-left-out': [id, () => valueOf(redistributionFormula, { As, Ac: 0, Asb })],
      'most-steel-for-balanced': [
        id,
        () => valueOf(redistributionFormula, { As, Ac, Asb: Asb / 2 }),
      ],
    },
  };
  return sheet.follow(plan, () => sheet.apply(redistributionFormula, { As, Ac, Asb }));
}

const allowedShare = generator({
  id: 'redistribution-share',
  lesson: 'beams/redistribution',
  draw: (random) => ({
    place: random.pick(CITIES),
    tension: random.between(1200, 2000, 100),
    compression: random.between(400, 700, 100),
    balanced: random.between(3200, 4400, 200),
  }),
  accept: ({ tension, balanced }) => tension < 0.47 * balanced,
  units: { tension: 'mm2', compression: 'mm2', balanced: 'mm2' },
  work: (sheet, { tension, compression, balanced }) =>
    askRedistribution(sheet, tension, compression, balanced),
});

const redistributedBeam = generator({
  id: 'redistributed-beam',
  lesson: 'beams/redistribution',
  draw: (random) => ({
    place: random.pick(CITIES),
    span: random.between(5, 7, 0.5),
    dead: random.between(16, 28, 2),
    live: random.between(9, 15, 2),
    share: random.pick([15, 20, 25]),
  }),
  units: { span: 'm', dead: 'kN/m', live: 'kN/m', share: '%' },
  figure: ({ span, dead, live }) => beamInService([span, span], dead, live),
  work(sheet, { span, dead, live, share }) {
    const [w, g] = askSpanLoads(sheet, dead, live);
    askEnvelope(sheet, {
      lengths: [span, span],
      full: [w, w],
      bare: [g, g],
      redistribution: share,
    });
  },
});

export const redistributionProblems = [allowedShare, redistributedBeam];
