<!-- @component Part of a floor in plan, with the column or the beam in question picked out. -->
<script lang="ts">
  import Dimension from '#components/kit/drawing/Dimension.svelte';
  import Drawing from '#components/kit/drawing/Drawing.svelte';
  import Label from '#components/kit/drawing/Label.svelte';
  import { getText } from '#components/kit/text-context.ts';
  import { nodeName } from '#core/beams/beam.ts';
  import type { FigureProps } from './props.ts';

  const { figure }: FigureProps<'grid'> = $props();
  const t = getText();
  const { across, along, carrier } = $derived(figure);
  const scale = $derived(Math.min(120 / across, 62 / along));
  const xs = $derived([-1, 0, 1].map((place) => 190 + place * across * scale));
  const ys = $derived([-1, 0, 1].map((place) => 78 + place * along * scale));
  const [left = 0, , right = 0] = $derived(xs);
  const [top = 0, , bottom = 0] = $derived(ys);
</script>

<Drawing label="practice.figure" height={184}>
  <rect class="infill" x={left} y={top} width={right - left} height={bottom - top} />
  {#each ys as y (y)}<path class="stroke tone-muted" d="M{left} {y}H{right}" />{/each}
  {#each xs as x (x)}<path class="stroke thin dashed tone-muted" d="M{x} {top}V{bottom}" />{/each}
  {#if carrier === 'beam'}<path class="stroke thick tone-accent" d="M{left} 78H{right}" />
    {#each xs as x, node (node)}<Label
        at={[x + 11, 66]}
        text={nodeName(node)}
        tone="accent"
        bold
        small
      />{/each}{/if}
  {#each xs as x (x)}
    {#each ys as y (y)}<rect class="solid" x={x - 4} y={y - 4} width="8" height="8" />{/each}
  {/each}
  {#if carrier === 'column'}<circle class="stroke tone-accent" cx="190" cy="78" r="12" />{/if}
  {#each [0, 1] as bay (bay)}
    <Dimension
      from={[xs[bay] ?? 0, bottom + 16]}
      to={[xs[bay + 1] ?? 0, bottom + 16]}
      value={across}
      unit="m"
      flip
    />
    <Dimension
      from={[left - 16, ys[bay] ?? 0]}
      to={[left - 16, ys[bay + 1] ?? 0]}
      value={along}
      unit="m"
    />
  {/each}
  <Label at={[352, 172]} text={t('drawing.plan')} anchor="right" tone="muted" small />
</Drawing>
