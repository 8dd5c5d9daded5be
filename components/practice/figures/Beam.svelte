<!-- @component A beam with its supports, loads and spans. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import SpreadLoad from '#components/kit/drawing/SpreadLoad.svelte';
  import Support from '#components/kit/drawing/Support.svelte';
  import { nodeName } from '#core/beams/beam.ts';
  import type { FigureProps } from './props.ts';
  import { nodesOf } from './nodes.ts';

  const { figure }: FigureProps<'beam'> = $props();
  const ROW = 36;
  const { spans, loads, point, ends = ['pinned', 'pinned'] } = $derived(figure);
  const { nodes, scale } = $derived(nodesOf(spans));
  const y = $derived(14 + ROW * loads.length + (point ? 30 : 0));
  const [first, last] = $derived([nodes[0] ?? 0, nodes.at(-1) ?? 0]);
</script>

<Drawing label="practice.figure" height={y + 66}>
  {#each loads as { action, on }, row (row)}
    {@const base = y - 5 - ROW * row}
    {#each on as note, index (index)}
      {@const [from = 0, to = 0] = on.length > 1 ? nodes.slice(index) : [first, last]}
      {#if note.value !== 0}
        <SpreadLoad
          from={[from + 2, base]}
          to={[to - 2, base]}
          depth={15}
          tone={action}
          spacing={15}
        />
        <Label
          at={[point ? from + 2 : (from + to) / 2, base - 25]}
          {...note}
          anchor={point ? 'left' : 'middle'}
          tone={action}
          small
        />
      {/if}
    {/each}
  {/each}
  {#if point}
    {@const x = (nodes[point.span] ?? 0) + scale * point.at}
    <Arrow from={[x, 24]} to={[x, y - 4]} tone="live" weight={2.6} />
    <Label at={[x, 13]} {...point.note} tone="live" />
  {/if}
  <rect class="concrete" x={first} y={y - 3} width={last - first} height="6" />
  {#each nodes as x, index (index)}
    {@const end = index === 0 ? ends[0] : index === spans.length ? ends[1] : 'pinned'}
    {#if end === 'fixed'}
      <Support at={[x, y]} kind={index ? 'fixed-right' : 'fixed-left'} />
    {:else if end === 'pinned'}
      <Support at={[x, y + 3]} kind={index ? 'roller' : 'pinned'} />
    {/if}
    <Label at={[x, y + 30]} text={nodeName(index)} bold small />
  {/each}
  {#each spans as span, index (index)}
    {@const [from = 0, to = 0] = nodes.slice(index)}
    <Dimension from={[from, y + 44]} to={[to, y + 44]} value={span} unit="m" flip />
  {/each}
</Drawing>
