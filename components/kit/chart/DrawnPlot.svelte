<!-- @component A chart's axes and marks as a drawing. It changes in place, where Plot would build it anew. -->
<script lang="ts">
  import { formatNumber } from '#core/calc/format.ts';
  import { toSystem } from '#core/calc/units.ts';
  import type { Translatable } from '#src/i18n/translate.ts';
  import Drawing from '../drawing/Drawing.svelte';
  import { points, round } from '../drawing/geometry.ts';
  import Label from '../drawing/Label.svelte';
  import type { ChartInput } from './render-chart.ts';
  import { scaleOf, ticksOf } from './scale.ts';
  import { BOX_OPACITY, FRAME, strokeOf, type Axis, type Mark, type Point } from './spec.ts';

  const { label, x, y, marks, height, system }: ChartInput & { label: Translatable } = $props();
  const { place } = $derived(scaleOf(x, y, height));
  const base = $derived(height - FRAME.bottom);
  const xTicks = $derived(ticksOf(x));
  const yTicks = $derived(ticksOf(y));
  const SIDES = {
    left: { dx: -8, dy: 0, anchor: 'right' },
    right: { dx: 8, dy: 0, anchor: 'left' },
    above: { dx: 0, dy: -10, anchor: 'middle' },
    below: { dx: 0, dy: 10, anchor: 'middle' },
  } as const;

  const xOf = (value: number): number => round(place([value, y.domain[0]])[0]);
  const yOf = (value: number): number => round(place([x.domain[0], value])[1]);
  const upright = (value: number): string => `M${xOf(value)} ${FRAME.top}V${base}`;
  const level = (value: number): string =>
    `M${FRAME.left} ${yOf(value)}H${FRAME.width - FRAME.right}`;
  const tickText = ({ unit }: Axis, value: number): string =>
    formatNumber(toSystem(value, unit, system));
  const through = (line: readonly Point[]): string => `M${points(line.map(place))}`;

  function outlineOf(mark: Exclude<Mark, { kind: 'note' }>): string {
    switch (mark.kind) {
      case 'line':
      case 'region':
        return through(mark.points);
      case 'rule':
        return mark.x === undefined ? level(mark.y ?? 0) : upright(mark.x);
      case 'dots':
        return mark.points
          .map((at) => `${through([at])}m-4 0a4 4 0 0 0 8 0a4 4 0 0 0 -8 0`)
          .join('');
      case 'boxes':
        return mark.boxes
          .map(
            ([one, other]) => `${through([one])}H${xOf(other[0])}V${yOf(other[1])}H${xOf(one[0])}z`,
          )
          .join('');
    }
  }

  function penOf(mark: Exclude<Mark, { kind: 'note' }>): [classes: string, style?: string] {
    switch (mark.kind) {
      case 'line':
      case 'rule': {
        const { strokeWidth, strokeDasharray = 'none' } = strokeOf(mark);
        return ['stroke', `stroke-width:${strokeWidth};stroke-dasharray:${strokeDasharray}`];
      }
      case 'region':
        return ['tint'];
      case 'dots':
        return [mark.hollow ? 'outline' : 'solid'];
      case 'boxes':
        return ['solid', `fill-opacity:${mark.opacity ?? BOX_OPACITY}`];
    }
  }
</script>

<Drawing {label} {height}>
  <path
    class="stroke thin tone-muted"
    stroke-opacity="0.2"
    d={[...xTicks.map(upright), ...yTicks.map(level)].join('')}
  />
  {#each xTicks as tick, index (index)}
    <Label at={[xOf(tick), base + 13]} text={tickText(x, tick)} tone="muted" small />
  {/each}
  {#each yTicks as tick, index (index)}
    <Label
      at={[FRAME.left - 6, yOf(tick)]}
      text={tickText(y, tick)}
      anchor="right"
      tone="muted"
      small
    />
  {/each}
  {#each marks as mark, index (index)}
    {@const tone = mark.tone ?? 'accent'}
    {#if mark.kind === 'note'}
      {@const { dx, dy, anchor } = SIDES[mark.side ?? 'above']}
      <Label
        at={[xOf(mark.at[0]) + dx, yOf(mark.at[1]) + dy]}
        text={mark.text}
        {anchor}
        {tone}
        small
      />
    {:else}
      {@const [pen, style] = penOf(mark)}
      <path class="{pen} tone-{tone}" {style} d={outlineOf(mark)} />
    {/if}
  {/each}
</Drawing>
