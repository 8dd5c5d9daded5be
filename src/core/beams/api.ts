import { analyse, upliftOf } from './analysis.ts';
import { item, nodePositions, type BeamInput } from './beam.ts';
import { checkBeam } from './check-beam.ts';
import { deflectionAt, elasticLines, peakDeflection } from './deflection.ts';
import { extremesOf, values, type Extreme } from './envelope.ts';

/** Lists run over nodes, ends included, unless they say spans. Sagging is positive. */
interface BeamAnalysis {
  /** kN·m. */
  supportMoments: number[];
  /** kN, upwards. Zero at a free end. */
  reactions: number[];
  /** Whether the support has to hold the beam down. */
  uplift: boolean[];
  /** kN, just to either side of the node. */
  shears: { left: number; right: number }[];
  /** By span: the greatest moment, ends included, and its distance from the span's left end. */
  spanMax: number[];
  spanMaxAt: number[];
  /** By span: the elastic deflection of the greatest size, downwards; in m if `ei` is in kN·m². */
  deflectionMax: number[];
  deflectionMaxAt: number[];
  /** Points of the elastic line for drawing, with `x` from the beam's left end. */
  deflectedShape: { x: number; deflection: number }[];
}

/** The extremes over all live-load patterns, in the units and order of `analyseBeam`. */
interface BeamEnvelope {
  supportMin: number[];
  spanMax: number[];
  spanMaxAt: number[];
  reactionMax: number[];
  reactionMin: number[];
  /** Whether any pattern lifts the beam off the support. */
  uplift: boolean[];
  /** The shear of the greatest size, with its sign. */
  shears: { left: number; right: number }[];
  /** For each of these values, the zero-based spans that carry live load when it occurs. */
  patterns: Record<'supportMin' | 'spanMax' | 'reactionMax' | 'reactionMin', number[][]>;
}

const SHAPE_STEPS = 16;

/**
 * A continuous beam with every load on, by the three-moment equations.
 * @throws InputError for an unstable beam, a span of no length or a load off its span.
 */
export function analyseBeam(beam: BeamInput): BeamAnalysis {
  const analysis = analyse(checkBeam(beam));
  const lines = elasticLines(analysis);
  const sags = lines.map(peakDeflection);
  const nodes = nodePositions(analysis.beam.spans);
  const deflectedShape = lines.flatMap((line, span) =>
    Array.from({ length: SHAPE_STEPS + Number(span === lines.length - 1) }, (_, step) => {
      const at = (line.span.loads.length * step) / SHAPE_STEPS;
      return { x: item(nodes, span) + at, deflection: deflectionAt(line, at) };
    }),
  );
  return {
    supportMoments: [...analysis.supportMoments],
    reactions: [...analysis.reactions],
    uplift: upliftOf(analysis.reactions),
    shears: [...analysis.shears],
    spanMax: values(analysis.peaks),
    spanMaxAt: analysis.peaks.map(({ at }) => at),
    deflectionMax: values(sags),
    deflectionMaxAt: sags.map(({ at }) => at),
    deflectedShape,
  };
}

const patterns = (extremes: readonly Extreme[]): number[][] =>
  extremes.map(({ pattern }) => [...pattern]);

/**
 * The true envelope over every pattern of live load, with the pattern that governs each value.
 * @throws InputError as `analyseBeam` does.
 */
export function beamEnvelope(beam: BeamInput): BeamEnvelope {
  const { supportMin, spanMax, reactionMax, reactionMin, shears } = extremesOf(checkBeam(beam));
  return {
    supportMin: values(supportMin),
    spanMax: values(spanMax),
    spanMaxAt: spanMax.map(({ at }) => at),
    reactionMax: values(reactionMax),
    reactionMin: values(reactionMin),
    uplift: upliftOf(values(reactionMin)),
    shears: [...shears],
    patterns: {
      supportMin: patterns(supportMin),
      spanMax: patterns(spanMax),
      reactionMax: patterns(reactionMax),
      reactionMin: patterns(reactionMin),
    },
  };
}
