import type { Tone } from '#components/kit/index.ts';
import { upliftOf, type Analysis } from '#core/beams/analysis.ts';
import { isSupport, item } from '#core/beams/beam.ts';
import type { BeamScale } from './beam-scale.ts';

interface ReactionMark {
  readonly x: number;
  readonly value: number;
  readonly lifts: boolean;
  readonly tone: Tone;
}

/** Each support's reaction and its place in a drawing. Those that lift come first, then the largest, so that these are never crowded out. */
export function reactionMarks({ beam, reactions }: Analysis, scale: BeamScale): ReactionMark[] {
  return upliftOf(reactions)
    .map((lifts, node): ReactionMark => ({
      x: item(scale.nodes, node),
      value: Number(item(reactions, node).toFixed(9)),
      lifts,
      tone: lifts ? 'bad' : 'ink',
    }))
    .filter((_, node) => isSupport(beam, node))
    .sort((one, other) => Number(other.lifts) - Number(one.lifts) || other.value - one.value);
}
