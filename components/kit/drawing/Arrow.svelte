<!-- @component A force, with its head at `to`. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import Arrows from './Arrows.svelte';
  import type { Position } from './geometry.ts';

  const { from, to, tone, weight }: { from: Position; to: Position; tone?: Tone; weight?: number } =
    $props();
</script>

<Arrows of={[[from, to]]} {tone} {weight} />
