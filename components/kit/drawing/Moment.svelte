<!-- @component A moment: an arc over `at`, with an arrowhead. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import Arrow from './Arrow.svelte';
  import { indices, points, toward, type Position } from './geometry.ts';

  const {
    at,
    radius = 16,
    clockwise = true,
    tone = 'ink',
  }: { at: Position; radius?: number; clockwise?: boolean; tone?: Tone } = $props();
  const onArc = (share: number): Position =>
    toward(at, -Math.PI / 2 + (clockwise ? 1 : -1) * (share - 0.5) * 3.6, radius);
</script>

<polyline
  class="stroke tone-{tone}"
  points={points(indices(13).map((step) => onArc(step / 13.5)))}
/>
<Arrow from={onArc(1 - 2.2 / radius)} to={onArc(1)} {tone} />
