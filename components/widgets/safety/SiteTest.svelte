<!-- @component One of the five tests on a standing building, drawn in 100 by 64 units. -->
<script lang="ts">
  import { Arrow, SpreadLoad, Support } from '#components/kit/index.ts';
  const { test }: { test: 'hammer' | 'core' | 'pulse' | 'magnet' | 'load' } = $props();
</script>

{#if test === 'load'}
  <path class="concrete" d="M6 26Q50 38 94 26v9Q50 47 6 35z" />
  <SpreadLoad from={[8, 24]} to={[92, 24]} depth={16} tone="live" />
  <Support at={[12, 36]} />
  <Support at={[88, 36]} />
  <path class="stroke" d="M50 41v23" />
  <circle class="outline" cx="50" cy="53" r="5" />
{:else}
  {@const left = test === 'pulse' ? 28 : 10}
  <rect class="concrete" x={left} y="2" width="44" height="62" />
  <rect class="aggregate" x={left} y="2" width="44" height="62" />
  {#if test === 'hammer'}
    <path class="solid tone-accent" d="M54 31h10l6-5h26v14h-26l-6-5h-10z" />
    <Arrow from={[68, 16]} to={[92, 16]} tone="accent" />
  {:else if test === 'core'}
    <rect class="outline" x="26" y="25" width="28" height="16" />
    <rect class="concrete" x="66" y="25" width="28" height="16" rx="3" />
    <Arrow from={[58, 16]} to={[86, 16]} tone="accent" />
  {:else if test === 'pulse'}
    <path class="solid tone-accent" d="M12 26h16v14h-16zM72 26h16v14h-16z" />
    <path class="stroke tone-bad" d="M50 2l3 10l-4 8l2 6" />
    <path class="stroke tone-accent" d="M28 33q4-9 7.3 0t7.3 0t7.3 0t7.3 0t7.3 0t7.3 0" />
  {:else}
    <path
      class="solid"
      d="M42 12a3.5 3.5 0 1 0 .1 0M42 30a3.5 3.5 0 1 0 .1 0M42 48a3.5 3.5 0 1 0 .1 0"
    />
    <rect class="solid tone-accent" x="55" y="20" width="14" height="27" rx="3" />
    <path
      class="stroke thin tone-accent"
      d="M55 24q-24 9 0 19M55 22q-44 11 0 23M69 33q16 0 22 22"
    />
  {/if}
{/if}
