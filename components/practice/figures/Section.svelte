<!-- @component A rectangular section to scale, with its tension steel if it has a depth. -->
<script lang="ts">
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Notes from './Notes.svelte';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'section'> = $props();
  const { width, height, depth } = $derived(figure);
  const scale = $derived(Math.min(116 / height, 110 / width));
  const [w, h] = $derived([width * scale, height * scale]);
  const [left, top] = $derived([108 - w / 2, 70 - h / 2]);
</script>

<Drawing label="practice.figure" height={168}>
  <rect class="concrete" x={left} y={top} width={w} height={h} />
  <rect class="aggregate" x={left} y={top} width={w} height={h} />
  <Dimension from={[left - 14, top]} to={[left - 14, top + h]} value={height} unit="mm" />
  <Dimension
    from={[left, top + h + 14]}
    to={[left + w, top + h + 14]}
    value={width}
    unit="mm"
    flip
  />
  {#if depth}
    {#each [0.2, 0.5, 0.8] as share (share)}<circle
        class="solid"
        cx={left + w * share}
        cy={top + depth * scale}
        r="3"
      />{/each}
    <Dimension
      from={[left + w + 12, top]}
      to={[left + w + 12, top + depth * scale]}
      symbol="d"
      value={depth}
      unit="mm"
      flip
    />
  {/if}
  <Notes notes={figure.notes} x={212} y={72} />
</Drawing>
