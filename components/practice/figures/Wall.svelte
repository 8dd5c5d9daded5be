<!-- @component A shear wall in plan, with its bars sketched. -->
<script lang="ts">
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import { indices } from '#components/kit/drawing/geometry.ts';
  import Label from '#components/kit/drawing/Label.svelte';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'wall'> = $props();
  const [LEFT, WIDTH, TOP] = [44, 296, 46];
  const { length, thickness, boundary = 0, notes = [] } = $derived(figure);
  const depth = $derived(Math.max(18, (WIDTH * thickness) / length));
  const end = $derived((WIDTH * boundary) / length);
</script>

<Drawing label="practice.figure" height={TOP + depth + (notes.length ? 62 : 42)}>
  <rect class="concrete" x={LEFT} y={TOP} width={WIDTH} height={depth} />
  {#if boundary}
    {#each [LEFT, LEFT + WIDTH - end] as x (x)}<rect
        class="stroke tone-accent"
        {x}
        y={TOP}
        width={end}
        height={depth}
      />{/each}
    <Dimension from={[LEFT, TOP - 12]} to={[LEFT + end, TOP - 12]} value={boundary} unit="mm" />
  {/if}
  {#each indices(21) as row (row)}
    {@const along = 6 + ((WIDTH - 12) * row) / 20}
    {#each [TOP + 5, TOP + depth - 5] as y (y)}
      <circle
        class="solid"
        cx={LEFT + along}
        cy={y}
        r={Math.min(along, WIDTH - along) < end ? 2.4 : 1.4}
      />
    {/each}
  {/each}
  <Dimension from={[LEFT - 12, TOP]} to={[LEFT - 12, TOP + depth]} value={thickness} unit="mm" />
  <Dimension
    from={[LEFT, TOP + depth + 14]}
    to={[LEFT + WIDTH, TOP + depth + 14]}
    value={length}
    unit="mm"
    flip
  />
  {#each notes as note, index (index)}
    <Label at={[20 + (330 * (index + 0.5)) / notes.length, TOP + depth + 48]} {...note} small />
  {/each}
</Drawing>
