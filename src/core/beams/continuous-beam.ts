import { calculator, choiceInput, flagInput, listInput, numberInput } from '../calc/index.ts';
import { variable } from '../calc/index.ts';
import { analyse, upliftOf } from './analysis.ts';
import { ENDS, isSupport, MAX_SPANS, nodeName } from './beam.ts';
import { checkBeam } from './check-beam.ts';
import { elasticLines, MM_PER_M, peakDeflection } from './deflection.ts';
import { envelopeOf, values } from './envelope.ts';
import { writeHandSolution } from './hand-solution.ts';
import { redistributionInput, warnOfRedistribution } from './redistribution-rule.ts';
import { factoredDead, factoredLive, pointPosition, stiffness } from './span-rules.ts';
import { greatestShear, lowestMoment } from './span.ts';
import { spanLength } from './variables.ts';

const spread = { min: -10_000, max: 10_000, slider: [0, 80, 0.5] } as const;
const force = { min: -100_000, max: 100_000, slider: [0, 200, 1] } as const;
const moment = (name: string): ReturnType<typeof variable> => variable(`beam.${name}`, '', 'kN.m');

const spanInputs = {
  length: numberInput(spanLength, { min: 0.05, max: 500, default: 5, slider: [1, 12, 0.1] }),
  dead: numberInput(factoredDead, { ...spread, default: 28 }),
  live: numberInput(factoredLive, { ...spread, default: 17 }),
  ei: numberInput(stiffness, { min: 0.001, max: 1000, default: 1, slider: [0.25, 4, 0.05] }),
  loaded: flagInput('beam.loaded', true),
};

const pointInputs = {
  /** Counted from 1, as the reader sees it. */
  span: numberInput(variable('beam.onSpan'), {
    min: 1,
    max: MAX_SPANS,
    default: 1,
    whole: true,
    slider: [1, 2, 1],
  }),
  at: numberInput(pointPosition, { min: 0, max: 500, default: 2, slider: [0, 3, 0.1] }),
  dead: numberInput(variable('beam.pointDead', 'G_u', 'kN'), { ...force, default: 40 }),
  live: numberInput(variable('beam.pointLive', 'P_u', 'kN'), { ...force, default: 0 }),
};

/** The workbench: one pattern of live load worked by hand, beside the envelope of them all. */
export const continuousBeam = calculator({
  id: 'continuous-beam',
  lesson: 'beams/three-moment',
  inputs: {
    spans: listInput('beam.spans', spanInputs, {
      min: 1,
      max: MAX_SPANS,
      default: [{ length: 5 }, { length: 6 }, { length: 4 }],
    }),
    points: listInput('beam.points', pointInputs, { min: 0, max: 60, default: [] }),
    left: { ...choiceInput('beam.left', ENDS, 'pinned'), optionKey: 'beam.end' },
    right: { ...choiceInput('beam.right', ENDS, 'pinned'), optionKey: 'beam.end' },
    redistribution: redistributionInput(0),
    rigidity: numberInput(variable('beam.rigidity', 'EI_0', 'kN.m2'), {
      min: 1,
      max: 1e10,
      default: 75_000,
      slider: [10_000, 300_000, 5000],
    }),
  },
  outputs: {
    hogging: moment('hogging'),
    sagging: moment('sagging'),
    shear: variable('beam.shear', '', 'kN'),
    envelopeHogging: moment('envelopeHogging'),
    envelopeSagging: moment('envelopeSagging'),
    envelopeShear: variable('beam.envelopeShear', '', 'kN'),
    leastReaction: variable('beam.leastReaction', '', 'kN'),
    deflection: variable('beam.deflection', '', 'mm'),
  },
  run({ spans, points, left, right, redistribution, rigidity }, work) {
    const beam = checkBeam({
      spans: spans.map(({ length }) => length),
      ei: spans.map(({ ei }) => ei),
      dead: spans.map(({ dead }) => dead),
      live: spans.map(({ live }) => live),
      points: points.map((point) => ({ ...point, span: point.span - 1 })),
      left,
      right,
      redistribution,
    });
    const analysis = analyse(
      beam,
      spans.flatMap(({ loaded }, span) => (loaded ? span : [])),
    );
    const envelope = envelopeOf(beam);
    work.later((sheet) => writeHandSolution(analysis, sheet));

    warnOfRedistribution(redistribution, work);
    const least = values(envelope.reactionMin);
    for (const [node, lifts] of upliftOf(least).entries()) {
      const pull = { value: -(least[node] ?? 0), unit: 'kN' } as const;
      if (lifts) work.warn('beam.uplift', { node: nodeName(node), pull });
    }

    const sags = elasticLines(analysis, rigidity / MM_PER_M).map(peakDeflection);
    return {
      outputs: {
        hogging: Math.min(0, ...analysis.spans.map(lowestMoment)),
        sagging: Math.max(0, ...values(analysis.peaks)),
        shear: Math.max(...analysis.spans.map(greatestShear)),
        envelopeHogging: Math.min(0, ...envelope.cases.flat().map(lowestMoment)),
        envelopeSagging: Math.max(0, ...values(envelope.spanMax)),
        envelopeShear: Math.max(...envelope.cases.flat().map(greatestShear)),
        leastReaction: Math.min(...least.filter((_, node) => isSupport(beam, node))),
        deflection: values(sags).reduce((most, sag) => (sag ** 2 > most ** 2 ? sag : most)),
      },
      details: { beam, analysis, envelope, sags },
    };
  },
});
