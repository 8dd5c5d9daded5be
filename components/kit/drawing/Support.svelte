<!-- @component A support under `at`, or a wall to its left or right. -->
<script lang="ts">
  import Bearings from './Bearings.svelte';
  import type { Position } from './geometry.ts';
  import Ground from './Ground.svelte';

  const {
    at,
    kind = 'pinned',
  }: { at: Position; kind?: 'pinned' | 'roller' | 'fixed-left' | 'fixed-right' } = $props();
</script>

{#if kind === 'pinned' || kind === 'roller'}
  <Bearings under={[at]} {kind} />
{:else}
  <g transform="translate({at[0]} {at[1]}) rotate({kind === 'fixed-left' ? 90 : -90})">
    <Ground y={0} from={-18} to={18} depth={7} />
  </g>
{/if}
