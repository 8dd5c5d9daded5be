<!-- @component A support under `at`, or a wall to its left or right. -->
<script lang="ts">
  import type { Position } from './geometry.ts';
  import Ground from './Ground.svelte';

  const {
    at,
    kind = 'pinned',
  }: { at: Position; kind?: 'pinned' | 'roller' | 'fixed-left' | 'fixed-right' } = $props();
</script>

<g transform="translate({at[0]} {at[1]})">
  {#if kind === 'pinned'}
    <path class="outline" d="M0 0l-7 12h14z" />
    <Ground y={12} from={-11} to={11} depth={5} />
  {:else if kind === 'roller'}
    <circle class="outline" cy="6" r="6" />
    <Ground y={12} from={-11} to={11} depth={5} />
  {:else}
    <g transform="rotate({kind === 'fixed-left' ? 90 : -90})">
      <Ground y={0} from={-18} to={18} depth={7} />
    </g>
  {/if}
</g>
