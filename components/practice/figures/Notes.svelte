<!-- @component A column of given values in a drawing, centred on `y`. -->
<script lang="ts">
  import Label from '#components/kit/drawing/Label.svelte';
  import type { Note } from '#core/problems/figure.ts';

  const { notes = [], x, y }: { notes?: readonly Note[]; x: number; y: number } = $props();
</script>

{#each notes as note, index (index)}
  <Label at={[x, y + 20 * (index - (notes.length - 1) / 2)]} {...note} anchor="left" />
{/each}
