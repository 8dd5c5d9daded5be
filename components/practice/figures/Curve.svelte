<!-- @component A sketch of a curve, with its named points. -->
<script lang="ts">
  import Arrow from '#components/kit/drawing/Arrow.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import { points } from '#components/kit/drawing/geometry.ts';
  import Label from '#components/kit/drawing/Label.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'curve'> = $props();
  const t = getText();
  const at = ({ x, y }: { x: number; y: number }): [number, number] => [
    30 + 290 * x,
    140 - 112 * y,
  ];
</script>

<Drawing label="practice.figure" height={168}>
  <Arrow from={[30, 140]} to={[344, 140]} weight={1} />
  <Arrow from={[30, 140]} to={[30, 10]} weight={1} />
  <Label at={[340, 154]} symbol={figure.axes[0]} />
  <Label at={[16, 18]} symbol={figure.axes[1]} />
  <polyline
    class="stroke tone-accent"
    style:stroke-width="2.2"
    points={points(figure.points.map(at))}
  />
  {#each figure.points as point, index (index)}
    {#if point.note}
      {@const [x, y] = at(point)}
      <circle class="solid tone-accent" cx={x} cy={y} r="3.5" />
      <Label
        at={point.above ? [x, y - 13] : [x + 7, y + 11]}
        {...point.note}
        anchor={point.above ? 'middle' : 'left'}
        small
      />
    {/if}
  {/each}
  <Label at={[180, 156]} text={t('drawing.sketch')} tone="muted" small />
</Drawing>
