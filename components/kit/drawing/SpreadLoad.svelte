<!-- @component One distributed load. -->
<script lang="ts">
  import type { Tone } from '../tone.ts';
  import SpreadLoads, { type Spread } from './SpreadLoads.svelte';

  const { from, to, depth, endDepth, tone, spacing }: Spread & { tone: Tone; spacing?: number } =
    $props();
</script>

<SpreadLoads of={[{ from, to, depth, endDepth }]} {tone} {spacing} />
