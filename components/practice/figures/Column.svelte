<!-- @component A column under an axial force. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Ground from '#components/kit/drawing/Ground.svelte';
  import Notes from './Notes.svelte';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'column'> = $props();
</script>

<Drawing label="practice.figure" height={160}>
  <rect class="concrete" x="96" y="42" width="28" height="102" />
  <rect class="aggregate" x="96" y="42" width="28" height="102" />
  <Arrow from={[110, 8]} to={[110, 41]} tone="dead" weight={2.6} />
  <Ground y={144} from={60} to={160} />
  {#if figure.height}<Dimension
      from={[74, 42]}
      to={[74, 144]}
      symbol="L"
      value={figure.height}
      unit="m"
    />{/if}
  <Notes notes={figure.notes} x={185} y={78} />
</Drawing>
