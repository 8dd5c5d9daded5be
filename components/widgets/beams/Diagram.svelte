<!-- @component A diagram along a beam, from `top` to `top + height`, its caption and numbers included. -->
<script lang="ts">
  import { points, type Position } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import type { BeamScale } from './beam-scale.ts';
  import Caption from './Caption.svelte';
  import Numbers from './Numbers.svelte';
  import type { Ordinate, Plot } from './plots.ts';

  interface Props {
    plot: Plot;
    scale: BeamScale;
    top: number;
    height: number;
    /** Values from another method, drawn as bars across the diagram. Their numbers replace the plot's. */
    levels?: readonly Ordinate[];
  }

  const { plot, scale, top, height, levels }: Props = $props();
  const [CAPTION, MARGIN] = [13, 15];
  const sign = $derived(plot.positive === 'down' ? 1 : -1);

  const { axis, perUnit, noise } = $derived.by(() => {
    const drawn = [...plot.curves.flatMap((curve) => curve.points), ...(levels ?? [])];
    const all = [0, ...drawn.map(({ value }) => value), ...(plot.room ?? [])].map((v) => sign * v);
    const [least, most] = [Math.min(...all), Math.max(...all)];
    const room = height - CAPTION - 2 * MARGIN;
    const perUnit = most - least > 1e-9 ? room / (most - least) : 0;
    const axis = top + CAPTION + MARGIN + (perUnit ? -least * perUnit : room / 2);
    return { axis, perUnit, noise: Math.max(1e-9, 1e-6 * (most - least)) };
  });
  const place = ({ span, at, value }: Ordinate): Position => [
    scale.x(span, at),
    axis + sign * value * perUnit,
  ];
  const [from, to] = $derived([item(scale.nodes, 0), item(scale.nodes, scale.nodes.length - 1)]);
  const numbers = $derived(
    (levels ?? plot.marks)
      .filter(({ value }) => Math.abs(value) > noise)
      .map((mark) => {
        const [x, y] = place(mark);
        return { x, y: y + 9 * Math.sign(sign * mark.value), value: mark.value };
      }),
  );
</script>

<path
  class="stroke thin dashed tone-muted"
  stroke-opacity="0.4"
  d={scale.nodes.map((x) => `M${x.toFixed(1)} ${top + CAPTION}V${top + height - 4}`).join('')}
/>
{#each plot.curves as curve, index (index)}
  {@const line = curve.points.map(place)}
  {#if curve.style === 'filled'}
    {@const closed = points([[from, axis], ...line, [to, axis]])}
    <polyline class="tint tone-{curve.tone}" points={closed} />
    <polyline class="stroke tone-{curve.tone}" points={closed} />
  {:else}
    <polyline
      class={['stroke', `tone-${curve.tone}`, curve.style === 'line' ? 'thick' : 'dashed']}
      points={points(line)}
    />
  {/if}
{/each}
<path class="stroke thin" d="M{from} {axis.toFixed(1)}H{to}" />
{#each (levels ?? []).map(place) as [x, y], index (index)}
  <path class="stroke thick" d="M{(x - 11).toFixed(1)} {y.toFixed(1)}h22" />
{/each}
<Caption y={top + 7} symbol={plot.symbol} unit={plot.unit} />
<g class="cleared"><Numbers {numbers} unit={plot.unit} bold /></g>
