<!-- @component A long member, held at both ends or free to slide. -->
<script lang="ts">
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import Support from '#components/kit/drawing/Support.svelte';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'tie'> = $props();
</script>

<Drawing label="practice.figure" height={108}>
  <rect class="concrete" x="30" y="36" width="300" height="18" />
  <rect class="aggregate" x="30" y="36" width="300" height="18" />
  {#if figure.held}
    <Support at={[30, 45]} kind="fixed-left" />
    <Support at={[330, 45]} kind="fixed-right" />
  {:else}
    <Support at={[38, 54]} />
    <Support at={[322, 54]} kind="roller" />
  {/if}
  {#each figure.notes as note, index (index)}
    <Label at={[30 + (300 * (index + 0.5)) / figure.notes.length, 18]} {...note} tone="imposed" />
  {/each}
  <Dimension from={[30, 84]} to={[330, 84]} symbol="L" value={figure.length} unit="m" flip />
</Drawing>
