import type { Tone } from '#components/kit/index.ts';
import type { Analysis } from '#core/beams/analysis.ts';
import { item, type Beam } from '#core/beams/beam.ts';
import { deflectionAt, elasticLines, MM_PER_M, peakDeflection } from '#core/beams/deflection.ts';
import type { Envelope } from '#core/beams/envelope.ts';
import { momentInfluence, type Section } from '#core/beams/influence.ts';
import { breakpoints, momentAt, shearAt, type FreeSpan } from '#core/beams/span.ts';
import type { Unit } from '#core/calc/units.ts';

/** A value at a place on the beam. */
export interface Ordinate extends Section {
  readonly value: number;
}

export interface Curve {
  readonly points: readonly Ordinate[];
  readonly style: 'filled' | 'line' | 'dashed';
  readonly tone: Tone;
}

/** What `Diagram` draws. */
export interface Plot {
  readonly symbol: string;
  readonly unit: Unit;
  /** Where positive values go. Moments go down, on the tension side. */
  readonly positive: 'down' | 'up';
  readonly curves: readonly Curve[];
  /** The values to write, most important first. */
  readonly marks: readonly Ordinate[];
  /** Further values to leave room for, so that the scale holds still. */
  readonly room?: readonly number[];
}

const MOMENT = { symbol: 'M', unit: 'kN.m', positive: 'down' } as const;
const SHEAR = { symbol: 'V', unit: 'kN', positive: 'up' } as const;

/** Even steps along a span, with the places where its diagram has a corner. */
function stations(length: number, count: number, corners: readonly number[] = []): number[] {
  const steps = Math.max(6, Math.min(20, Math.round(60 / count)));
  const even = Array.from({ length: steps }, (_, step) => (length * step) / steps);
  return [...new Set([...even, ...corners, length])].sort((one, other) => one - other);
}

type Cases = readonly (readonly FreeSpan[])[];
type Pick = (...values: number[]) => number;
const alone = ({ spans }: Analysis): Cases => spans.map((span) => [span]);
const cornersOf = (cases: readonly FreeSpan[]): number[] =>
  cases.flatMap(({ loads }) => breakpoints(loads));

/** The greatest and the least moment of each span's cases. */
function momentBounds(cases: Cases): [most: Ordinate[], least: Ordinate[]] {
  const [most, least]: [Ordinate[], Ordinate[]] = [[], []];
  for (const [span, all] of cases.entries()) {
    for (const at of stations(item(all, 0).loads.length, cases.length, cornersOf(all))) {
      const moments = all.map((free) => momentAt(free, at));
      most.push({ span, at, value: Math.max(...moments) });
      least.push({ span, at, value: Math.min(...moments) });
    }
  }
  return [most, least];
}

const momentsOf = (analysis: Analysis): Ordinate[] => momentBounds(alone(analysis))[0];

function shears(cases: Cases, pick: Pick): Ordinate[] {
  return cases.flatMap((all, span) => {
    const { length } = item(all, 0).loads;
    const corners = cornersOf(all);
    const places = stations(length, cases.length, corners).filter(
      (at) => all.length > 1 || corners.includes(at),
    );
    return places.flatMap((at) =>
      (['left', 'right'] as const)
        .filter((side) => (side === 'left' ? at > 0 && corners.includes(at) : at < length))
        .map((side) => ({ span, at, value: pick(...all.map((free) => shearAt(free, at, side))) })),
    );
  });
}

/** A node as a place in a span. */
export function sectionAt({ spans }: Beam, node: number): Section {
  const span = Math.min(node, spans.length - 1);
  return { span, at: node > span ? item(spans, span) : 0 };
}

const bySize = (marks: readonly Ordinate[]): Ordinate[] =>
  [...marks].sort((one, other) => Math.abs(other.value) - Math.abs(one.value));

function momentMarks(beam: Beam, atNodes: readonly number[], peaks: Analysis['peaks']): Ordinate[] {
  return bySize([
    ...atNodes.map((value, node) => ({ ...sectionAt(beam, node), value })),
    ...peaks.map(({ at, value }, span) => ({ span, at, value })),
  ]);
}

export function momentPlot(analysis: Analysis, envelope?: Envelope): Plot {
  return {
    ...MOMENT,
    curves: [{ points: momentsOf(analysis), style: 'filled', tone: 'accent' }],
    marks: momentMarks(analysis.beam, analysis.supportMoments, analysis.peaks),
    room: envelope && [...envelope.supportMin, ...envelope.spanMax].map(({ value }) => value),
  };
}

/** The envelope, with one pattern's moments inside it if `analysis` is given. */
export function envelopePlot(beam: Beam, envelope: Envelope, analysis?: Analysis): Plot {
  const [most, least] = momentBounds(envelope.cases);
  const side = (points: Ordinate[], pick: Pick): Curve => ({
    points: points.map(({ span, at, value }) => ({ span, at, value: pick(0, value) })),
    style: 'filled',
    tone: 'accent',
  });
  const curves = [side(most, Math.max), side(least, Math.min)];
  if (analysis) curves.push({ points: momentsOf(analysis), style: 'dashed', tone: 'live' });
  const atNodes = envelope.supportMin.map(({ value }) => value);
  return { ...MOMENT, curves, marks: momentMarks(beam, atNodes, envelope.spanMax) };
}

/** One pattern's shear, inside the dashed envelope if that is given. */
export function shearPlot(analysis: Analysis, envelope?: Envelope): Plot {
  const points = shears(alone(analysis), Math.max);
  const outer = envelope ? [Math.max, Math.min].map((pick) => shears(envelope.cases, pick)) : [];
  return {
    ...SHEAR,
    curves: [
      ...outer.map((bound): Curve => ({ points: bound, style: 'dashed', tone: 'muted' })),
      { points, style: 'filled', tone: 'accent' },
    ],
    marks: bySize(points),
  };
}

/** In mm if `rigidity` is given, in kN·m²; otherwise the shape alone. */
export function deflectionPlot(analysis: Analysis, rigidity?: number): Plot {
  const lines = elasticLines(analysis, (rigidity ?? 1) / MM_PER_M);
  const points = lines.flatMap((line, span) =>
    stations(line.span.loads.length, lines.length).map((at) => ({
      span,
      at,
      value: deflectionAt(line, at),
    })),
  );
  return {
    symbol: '\\delta',
    unit: rigidity ? 'mm' : '',
    positive: 'down',
    curves: [{ points, style: 'line', tone: 'accent' }],
    marks: rigidity ? bySize(lines.map((line, span) => ({ span, ...peakDeflection(line) }))) : [],
  };
}

/** The moment at `section` for 1 kN standing at each place, so in metres. */
export function influencePlot(beam: Beam, section: Section): Plot {
  const ordinate = momentInfluence(beam, section);
  const bySpan = beam.spans.map((length, span) =>
    stations(length, beam.spans.length, span === section.span ? [section.at] : []).map((at) => ({
      span,
      at,
      value: ordinate({ span, at }),
    })),
  );
  return {
    symbol: '\\eta',
    unit: 'm',
    positive: 'down',
    curves: [{ points: bySpan.flat(), style: 'filled', tone: 'live' }],
    // Read off the drawn line, so rounded to what that can show.
    marks: bySize(bySpan.map((points) => item(bySize(points), 0))).map((mark) => ({
      ...mark,
      value: Number(mark.value.toFixed(2)),
    })),
  };
}
