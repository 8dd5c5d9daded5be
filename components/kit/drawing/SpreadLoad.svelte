<!-- @component A distributed load pressing down on the line from `from` to `to`. A negative `depth` pushes up from below. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import Arrows from './Arrows.svelte';
  import { indices, points, type Position } from './geometry.ts';

  interface Props {
    from: Position;
    to: Position;
    depth: number;
    /** The depth at `to`, for a load that varies linearly. */
    endDepth?: number;
    tone: Tone;
    spacing?: number;
  }

  const { from, to, depth, endDepth = depth, tone, spacing = 18 }: Props = $props();
  const gaps = $derived(Math.max(1, Math.round(Math.abs(to[0] - from[0]) / spacing)));

  function tip(share: number): Position {
    return [from[0] + (to[0] - from[0]) * share, from[1] + (to[1] - from[1]) * share];
  }

  function tail(share: number): Position {
    return [tip(share)[0], tip(share)[1] - depth - (endDepth - depth) * share];
  }
</script>

{#if depth || endDepth}
  <polygon class="tint tone-{tone}" points={points([from, tail(0), tail(1), to])} />
  <polyline class="stroke thin tone-{tone}" points={points([tail(0), tail(1)])} />
  <Arrows
    of={indices(gaps + 1).map((index) => [tail(index / gaps), tip(index / gaps)])}
    {tone}
    weight={1}
  />
{/if}
