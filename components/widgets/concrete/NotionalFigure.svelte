<!-- @component A section drying through its faces, and to the same scale the slab that dries like it. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    indices,
    InputHandle,
    Label,
    toward,
    type Position,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { notionalThickness } from '#core/concrete/notional-thickness.ts';
  import Block from './Block.svelte';

  const { solution }: { solution: SolutionOf<typeof notionalThickness> } = $props();
  const t = getText();
  const [X, Y, SLAB] = [134, 96, 304];

  const { shape, width, depth, side, radius, wall, thickness } = $derived(solution.inputs);
  /** A ring's diameter makes no difference, so it is drawn at one size. */
  const outer = $derived(shape === 'ring' ? Math.max(400, 1.3 * wall) : radius);
  const size: Position = $derived(
    (
      {
        circle: [2 * outer, 2 * outer],
        ring: [2 * outer, 2 * outer],
        square: [side, side],
        rectangle: [width, depth],
        slab: [1000, thickness],
      } as const
    )[shape],
  );
  const scale = $derived(Math.min(0.18, 180 / size[0], 144 / size[1]));
  const w = $derived(shape === 'slab' ? 90 : (size[0] * scale) / 2);
  const h = $derived((size[1] * scale) / 2);
  const half = $derived((solution.outputs.notionalSize * scale) / 2);
  const turns = indices(8).map((eighth) => ((eighth + 0.5) * Math.PI) / 4);
</script>

{#snippet vapour(from: Position, angle: number)}
  <Arrow from={toward(from, angle, 2)} to={toward(from, angle, 13)} tone="wind" weight={1} />
{/snippet}

{#snippet faces(x: number, halfWidth: number, halfDepth: number)}
  {#each [x - 0.6 * halfWidth, x + 0.6 * halfWidth] as at, index (index)}
    {@render vapour([at, Y - halfDepth], -Math.PI / 2)}
    {@render vapour([at, Y + halfDepth], Math.PI / 2)}
  {/each}
{/snippet}

<Drawing label="notional-thickness.figure" height={212} interactive>
  {#if shape === 'circle' || shape === 'ring'}
    <circle class="concrete" cx={X} cy={Y} r={w} />
    <circle class="aggregate" cx={X} cy={Y} r={w} />
    {#each turns as angle (angle)}{@render vapour(toward([X, Y], angle, w), angle)}{/each}
    {#if shape === 'ring'}
      {@const inner = w - wall * scale}
      <circle class="outline" cx={X} cy={Y} r={inner} />
      {#each turns as angle (angle)}
        {@render vapour(toward([X, Y], angle, inner), angle + Math.PI)}
      {/each}
      <Dimension
        from={[X - w, Y + h + 16]}
        to={[X - inner, Y + h + 16]}
        symbol="e"
        value={wall}
        unit="mm"
        flip
      />
      <InputHandle
        name="wall"
        axis="x"
        at={[X - inner, Y]}
        valueAt={([x]) => (x - X + w) / scale}
      />
    {:else}
      <Dimension
        from={[X, Y + h + 18]}
        to={[X + w, Y + h + 18]}
        symbol="R"
        value={radius}
        unit="mm"
        flip
      />
      <InputHandle name="radius" axis="x" at={[X + w, Y]} valueAt={([x]) => (x - X) / scale} />
    {/if}
  {:else}
    <Block x={X - w} y={Y - h} width={2 * w} height={2 * h} />
    {@render faces(X, w, h)}
    {#if shape === 'slab'}
      <Dimension
        from={[X - w - 12, Y + h]}
        to={[X - w - 12, Y - h]}
        symbol="t"
        value={thickness}
        unit="mm"
      />
    {:else}
      {#each [Y - 0.6 * h, Y + 0.6 * h] as y, index (index)}
        {@render vapour([X - w, y], Math.PI)}
        {@render vapour([X + w, y], 0)}
      {/each}
      <Dimension
        from={[X - w, Y + h + 20]}
        to={[X + w, Y + h + 20]}
        symbol={shape === 'square' ? 'a' : 'b'}
        value={size[0]}
        unit="mm"
        flip
      />
      <InputHandle
        name={shape === 'square' ? 'side' : 'width'}
        axis="x"
        at={[X + w, Y]}
        valueAt={([x]) => (2 * (x - X)) / scale}
      />
    {/if}
    {#if shape === 'rectangle'}
      <Dimension
        from={[X - w - 21, Y + h]}
        to={[X - w - 21, Y - h]}
        symbol="h"
        value={depth}
        unit="mm"
      />
    {/if}
    {#if shape !== 'square'}
      <InputHandle
        name={shape === 'slab' ? 'thickness' : 'depth'}
        axis="y"
        at={[X, Y - h]}
        valueAt={([, y]) => (2 * (Y - y)) / scale}
      />
    {/if}
  {/if}

  <Block x={SLAB - 46} y={Y - half} width={92} height={2 * half} />
  {@render faces(SLAB, 46, half)}
  <Label
    at={[356, Y - half - 24]}
    text={t('notional-thickness.likeSlab')}
    anchor="right"
    tone="muted"
    small
  />
  <Label
    at={[356, Y + half + 26]}
    symbol="d_m"
    value={solution.outputs.notionalSize}
    unit="mm"
    figures={3}
    anchor="right"
    bold
  />
</Drawing>
