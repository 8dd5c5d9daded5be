<!-- @component A jagged crack between two points. -->
<script lang="ts">
  import { points, toward, type Position } from '#components/kit/index.ts';

  const { from, to }: { from: Position; to: Position } = $props();
  const JAGS = [0, 2.5, -2, 3, -1.5, 2, 0];
  const angle = $derived(Math.atan2(to[1] - from[1], to[0] - from[0]));
  const step = $derived(Math.hypot(to[0] - from[0], to[1] - from[1]) / (JAGS.length - 1));
  const line = $derived(
    JAGS.map((jag, index) => toward(toward(from, angle, index * step), angle + Math.PI / 2, jag)),
  );
</script>

<polyline class="stroke tone-bad" points={points(line)} />
