<!-- @component A beam 150 units long as it fails in bending or in shear. `at` is its upper left corner. -->
<script lang="ts">
  import { Support, type Position } from '#components/kit/index.ts';
  const { at, ductile }: { at: Position; ductile: boolean } = $props();
</script>

<g transform="translate({at[0]} {at[1]})">
  <rect class="stroke thin dashed tone-muted" width="150" height="20" />
  {#if ductile}
    <path class="concrete" d="M2 -2L62 15Q75 18 88 15L148 -2L153 18L92 35Q75 39 58 35L-3 18Z" />
    <path class="stroke tone-accent" d="M1 15L59 31Q75 35 91 31L149 15" />
    <path
      class="solid tone-bad"
      d="M73 37l2-17l2 17zM61 36l5-14l-2 14zM89 36l-5-14l2 14zM49 33l5-10l-3 10zM101 33l-5-10l3 10z"
    />
  {:else}
    <path class="concrete" d="M0 0H44L36 6L31 8L24 15L16 20H0Z" />
    <path class="concrete" d="M48 11L150 0L152 20L22 34L29 28L36 20L41 17Z" />
    <path class="stroke tone-accent" d="M3 16H22L29 29L148 16" />
    <path class="stroke tone-bad" d="M44 0L36 6L31 8L24 15L16 20M48 11L41 17L36 20L29 28L22 34" />
  {/if}
  <Support at={[7, 20]} />
  <Support at={[143, 20]} kind="roller" />
</g>
