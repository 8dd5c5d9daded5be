import { item, nodePositions } from '#core/beams/beam.ts';

/** Where a beam lies across a drawing. */
export interface BeamScale {
  /** The x of each node. */
  readonly nodes: readonly number[];
  readonly perMetre: number;
  x(span: number, at: number): number;
  /** The distance from the beam's left end that an x stands for. */
  metres(x: number): number;
}

export function beamScale(spans: readonly number[], left = 22, right = 338): BeamScale {
  const positions = nodePositions(spans);
  const perMetre = (right - left) / item(positions, spans.length);
  const nodes = positions.map((position) => left + position * perMetre);
  return {
    nodes,
    perMetre,
    x: (span, at) => item(nodes, span) + at * perMetre,
    metres: (x) => (x - left) / perMetre,
  };
}
