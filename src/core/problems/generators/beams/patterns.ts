import { factoredLoad } from '../../../beams/factored-load.ts';
import { momentAtB, spanPeak, type TwoSpans } from '../../../beams/two-spans.ts';
import { message } from '../../../calc/index.ts';
import { beamInService } from '../../figure.ts';
import { generator } from '../../generator.ts';
import type { Plan, Sheet } from '../../sheet.ts';
import { factoringSlips } from '../safety/factoring.ts';
import { CITIES } from '../settings.ts';
import { spanSlips, supportMomentSlips } from './span-working.ts';

/** Asks for the two factored loads of a span: with its live load, and without. */
export function askSpanLoads(
  sheet: Sheet,
  G: number,
  P: number,
  bareToo = true,
): [full: number, bare: number] {
  const plan = {
    ask: { fullLoad: 'load-full', ...(bareToo && { bareLoad: 'load-bare' }) },
    slips: factoringSlips('load-full', 'load-bare'),
  };
  return sheet.follow(plan, () => [
    factoredLoad(G, P, sheet),
    factoredLoad(G, 0, sheet, 'g_u', 'bare', message('beam.bareLoad')),
  ]);
}

/** Asks for the worst moments at B and in AB, each under its own pattern of live load. */
export function askEnvelope(sheet: Sheet, beam: TwoSpans): void {
  const atB = beam.redistribution ? 'reduced-both' : 'elastic-both';
  const skip = beam.redistribution ? [] : ['reduced-both', 'reduced-first'];
  const slips = supportMomentSlips('elastic-both', 'elastic-first');
  const part = beam.redistribution ? 'redistributedB' : 'worstB';
  const raised: Plan['slips'] = {
    'support-moment-raised': ['reduced-both', (right, input) => 2 * input('M') - right],
  };
  sheet.follow({ ask: { [part]: atB }, skip, slips: { ...slips, ...raised } }, () =>
    momentAtB(beam, 'both', sheet),
  );

  const patterned = sheet.errs('no-pattern-loading') ? { ...beam, bare: beam.full } : beam;
  const relieved = sheet.errs('span-not-raised') ? { ...patterned, redistribution: 0 } : patterned;
  const unloaded = sheet.errs('dead-load-removed')
    ? { ...relieved, bare: [0, 0] as const }
    : relieved;
  const plan = {
    ask: { worstSpan: 'span-first' },
    skip,
    slips: { ...slips, ...spanSlips('reaction-first', 'span-first') },
  };
  sheet.follow(plan, () => spanPeak(unloaded, 'first', sheet));
}

const patterns = generator({
  id: 'two-span-patterns',
  lesson: 'beams/pattern-loading',
  draw: (random) => ({
    place: random.pick(CITIES),
    L1: random.between(4.5, 6.5, 0.5),
    L2: random.between(4.5, 6.5, 0.5),
    dead: random.between(14, 24, 2),
    live: random.between(12, 24, 2),
  }),
  accept: ({ L1, L2, dead, live }) => Math.abs(L1 - L2) <= 0.5 && dead !== live,
  units: { L1: 'm', L2: 'm', dead: 'kN/m', live: 'kN/m' },
  figure: ({ L1, L2, dead, live }) => beamInService([L1, L2], dead, live),
  work(sheet, { L1, L2, dead, live }) {
    const [w, g] = askSpanLoads(sheet, dead, live);
    askEnvelope(sheet, { lengths: [L1, L2], full: [w, w], bare: [g, g], redistribution: 0 });
  },
});

export const patternProblems = [patterns];
