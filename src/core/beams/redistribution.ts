import { beamPaper, calculator, condition, holds, numberInput, ours } from '../calc/index.ts';
import { message, unwritten, variable, type Working } from '../calc/index.ts';
import { checkBeam } from './check-beam.ts';
import { factoredLoad } from './factored-load.ts';
import {
  balanced,
  compression,
  MOST_REDISTRIBUTION,
  mostSteel,
  mostSteelFormula,
  redistributionFormula,
  tension,
} from './redistribution-rule.ts';
import { momentAtB, spanPeak } from './two-spans.ts';
import { serviceDead, serviceLive, spanLength } from './variables.ts';

const percent = redistributionFormula.result;
const isDuctile = condition('As - Ac <= most', { As: tension, Ac: compression, most: mostSteel });
const isInRange = condition(`0 <= D <= ${MOST_REDISTRIBUTION}`, { D: percent });
const moment = (name: string, tex = ''): ReturnType<typeof variable> =>
  variable(`redistribution.${name}`, tex, 'kN.m');

function allowedPercent(As: number, Ac: number, Asb: number, work: Working): number {
  const most = work.apply(mostSteelFormula, { Asb });
  const reason = { key: 'redistribution.ductile', source: beamPaper('3') };
  if (!work.check(isDuctile, { As, Ac, most }, reason)) work.warn('redistribution.tooMuchSteel');
  const D = work.apply(redistributionFormula, { As, Ac, Asb });
  const bounded = Math.min(MOST_REDISTRIBUTION, Math.max(0, D));
  if (holds(isInRange, { D })) return bounded;
  const key = D < 0 ? 'redistribution.none' : 'redistribution.capped';
  work.branch({ key, source: ours, because: [isInRange, { D }], gives: [percent, bounded] });
  if (D > 0) work.warn('redistribution.moreCompression');
  return bounded;
}

/** The percentage that the steel at a support allows, and what it does to two equal spans. */
export const redistribution = calculator({
  id: 'redistribution',
  lesson: 'beams/redistribution',
  inputs: {
    tension: numberInput(tension, { min: 1, max: 1e6, default: 1200, slider: [200, 2400, 10] }),
    compression: numberInput(compression, { min: 0, max: 1e6, default: 0, slider: [0, 1200, 10] }),
    balanced: numberInput(balanced, { min: 1, max: 1e6, default: 3600, slider: [1500, 6000, 10] }),
    length: numberInput(spanLength, { min: 0.1, max: 100, default: 6, slider: [3, 9, 0.1] }),
    dead: numberInput(serviceDead, { min: 0.01, max: 5000, default: 20, slider: [5, 40, 0.5] }),
    live: numberInput(serviceLive, { min: 0, max: 5000, default: 10, slider: [0, 40, 0.5] }),
  },
  outputs: {
    percent: { ...percent, key: 'redistribution.reduction' },
    supportMoment: moment('supportMoment', "M'_B"),
    spanMoment: moment('spanMoment', 'M_{AB}'),
    elasticSupportMoment: moment('elasticSupportMoment', 'M_B'),
    elasticSpanMoment: moment('elasticSpanMoment'),
  },
  run({ tension: As, compression: Ac, balanced: Asb, length: L, dead: G, live: P }, work) {
    const D = allowedPercent(As, Ac, Asb, work);
    const w = factoredLoad(G, P, work);
    const g = factoredLoad(G, 0, work, 'g_u', 'bare', message('beam.bareLoad'));
    const two = { lengths: [L, L], full: [w, w], bare: [g, g], redistribution: D } as const;
    const { elastic, reduced } = momentAtB(two, 'both', work);
    return {
      outputs: {
        percent: D,
        supportMoment: reduced,
        spanMoment: spanPeak(two, 'first', work),
        elasticSupportMoment: elastic,
        elasticSpanMoment: spanPeak({ ...two, redistribution: 0 }, 'first', unwritten),
      },
      details: {
        beam: checkBeam({ spans: [L, L], dead: [g, g], live: [w - g, w - g], redistribution: D }),
      },
    };
  },
});
