<!-- @component Distributed loads of one action, drawn with shared paths. -->
<script lang="ts" module>
  /** A load pressing down on the line from `from` to `to`. A negative `depth` pushes up from below. */
  export interface Spread {
    readonly from: Position;
    readonly to: Position;
    readonly depth: number;
    /** The depth at `to`, for a load that varies linearly. */
    readonly endDepth?: number;
  }
</script>

<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { arrowPaths } from './arrow-paths.ts';
  import { indices, points, type Position } from './geometry.ts';

  const {
    of,
    tone,
    spacing = 18,
  }: { of: readonly Spread[]; tone: Tone; spacing?: number } = $props();

  const { blocks, lines, heads } = $derived.by(() => {
    const paths = { blocks: '', lines: '', heads: '' };
    for (const { from, to, depth, endDepth = depth } of of) {
      if (!depth && !endDepth) continue;
      const gaps = Math.max(1, Math.round(Math.abs(to[0] - from[0]) / spacing));
      const arrows = indices(gaps + 1).map((index): [Position, Position] => {
        const along = (start: number, end: number): number =>
          start + ((end - start) * index) / gaps;
        const [x, y] = [along(from[0], to[0]), along(from[1], to[1])];
        return [
          [x, y - along(depth, endDepth)],
          [x, y],
        ];
      });
      const top = points([
        [from[0], from[1] - depth],
        [to[0], to[1] - endDepth],
      ]);
      const { shafts, heads } = arrowPaths(arrows, 1);
      paths.blocks += `M${top} ${points([to, from])}z`;
      paths.lines += `M${top}${shafts}`;
      paths.heads += heads;
    }
    return paths;
  });
</script>

{#if blocks}
  <path class="tint tone-{tone}" d={blocks} />
  <path class="stroke tone-{tone}" style:stroke-width="1" d={lines} />
  <path class="solid tone-{tone}" d={heads} />
{/if}
