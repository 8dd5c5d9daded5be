<!-- @component A force, with its head at `to`. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import { points, toward, type Position } from './geometry.ts';

  const {
    from,
    to,
    tone = 'ink',
    weight = 1.6,
  }: { from: Position; to: Position; tone?: Tone; weight?: number } = $props();
  const length = $derived(Math.hypot(from[0] - to[0], from[1] - to[1]));
  const back = $derived(Math.atan2(from[1] - to[1], from[0] - to[0]));
  const head = $derived(Math.min(length, 3.5 + 2.2 * weight));
</script>

{#if length > 0.5}
  <g class="tone-{tone}">
    <polyline
      class="stroke"
      style:stroke-width={weight}
      points={points([from, toward(to, back, head * 0.8)])}
    />
    <polygon
      class="solid"
      points={points([to, toward(to, back - 0.42, head), toward(to, back + 0.42, head)])}
    />
  </g>
{/if}
