import { isSupport, item, type Beam, type Pattern } from './beam.ts';
import { leftForce, peakMoment, rightForce, shearAt, spanLoads } from './span.ts';
import type { FreeSpan, Peak } from './span.ts';
import { equationsOf, redistributed, supportMoments, type Equations } from './three-moment.ts';

export interface NodeShear {
  /** In kN, just to the left of the node and just to its right. Zero beyond the beam. */
  readonly left: number;
  readonly right: number;
}

/** A beam under one pattern of live load. All but `elastic` is after redistribution. */
export interface Analysis {
  readonly beam: Beam;
  readonly pattern: Pattern;
  readonly equations: Equations;
  readonly elastic: readonly FreeSpan[];
  readonly spans: readonly FreeSpan[];
  readonly supportMoments: readonly number[];
  /** Upwards. */
  readonly reactions: readonly number[];
  readonly shears: readonly NodeShear[];
  readonly peaks: readonly Peak[];
}

/** Whether each reaction pulls down, by more than rounding. */
export function upliftOf(reactions: readonly number[]): boolean[] {
  const noise = 1e-10 * Math.max(...reactions.map(Math.abs));
  return reactions.map((reaction) => reaction < -noise);
}

/** With no `pattern`, every load is on. */
export function analyse(beam: Beam, pattern: Pattern = [...beam.spans.keys()]): Analysis {
  const equations = equationsOf(beam);
  const loads = beam.spans.map((_, span) => spanLoads(beam, span, true, pattern.includes(span)));
  const cut = (moments: readonly number[]): FreeSpan[] =>
    loads.map((own, span) => ({
      loads: own,
      left: item(moments, span),
      right: item(moments, span + 1),
    }));
  const elastic = supportMoments(equations, loads);
  const moments = elastic.map((moment, node) => redistributed(equations, node, moment));
  const spans = cut(moments);

  const reactions = moments.map((_, node) => {
    if (!isSupport(beam, node)) return 0;
    const [before, after] = [spans[node - 1], spans[node]];
    return (before ? rightForce(before) : 0) + (after ? leftForce(after) : 0);
  });
  const shears = moments.map((_, node) => {
    const [before, after] = [spans[node - 1], spans[node]];
    return {
      left: before ? shearAt(before, before.loads.length, 'left') : 0,
      right: after ? shearAt(after, 0, 'right') : 0,
    };
  });
  return {
    beam,
    pattern,
    equations,
    elastic: cut(elastic),
    spans,
    supportMoments: moments,
    reactions,
    shears,
    peaks: spans.map(peakMoment),
  };
}
