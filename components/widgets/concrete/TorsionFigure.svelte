<!-- @component A rectangular section with its loops of shear. Its top and its right edge are dragged. -->
<script lang="ts">
  import { Arrow, Dimension, Drawing, InputHandle, Label } from '#components/kit/index.ts';
  import Block from './Block.svelte';

  const { width, depth }: { width: number; depth: number } = $props();
  const [X, Y] = [180, 108];

  const scale = $derived(185 / Math.max(1000, width, depth));
  const [w, h] = $derived([(width * scale) / 2, (depth * scale) / 2]);
  const short = $derived(Math.min(w, h));
</script>

<Drawing label="torsion-constant.figure" height={236} interactive>
  <Block x={X - w} y={Y - h} width={2 * w} height={2 * h} />
  {#each [0.25, 0.6] as share (share)}
    {@const [a, b] = [w - share * short, h - share * short]}
    {@const head = Math.min(6, short / 2)}
    <rect
      class="stroke thin tone-quake"
      x={X - a}
      y={Y - b}
      width={2 * a}
      height={2 * b}
      rx={share * short * 0.6 + 0.2 * short}
    />
    <Arrow from={[X + a, Y - head]} to={[X + a, Y + head]} tone="quake" weight={1} />
    <Arrow from={[X - a, Y + head]} to={[X - a, Y - head]} tone="quake" weight={1} />
    <Arrow from={[X - head, Y - b]} to={[X + head, Y - b]} tone="quake" weight={1} />
    <Arrow from={[X + head, Y + b]} to={[X - head, Y + b]} tone="quake" weight={1} />
  {/each}
  <Dimension
    from={[X - w, Y + h + 12]}
    to={[X + w, Y + h + 12]}
    symbol={width <= depth ? 'x' : 'y'}
    value={width}
    unit="mm"
    flip
  />
  <Dimension from={[X - w - 12, Y + h]} to={[X - w - 12, Y - h]} />
  <Label
    at={[X - w - 22, Y - Math.max(0, 22 - h)]}
    symbol={width <= depth ? 'y' : 'x'}
    value={depth}
    unit="mm"
    upright
    small
  />
  <Label
    at={[356, 12]}
    symbol="y/x"
    value={Math.max(width / depth, depth / width)}
    figures={3}
    anchor="right"
    tone="muted"
    small
  />
  <InputHandle
    name="width"
    axis="x"
    at={[X + w + 11, Y]}
    valueAt={([at]) => (2 * (at - 11 - X)) / scale}
  />
  <InputHandle
    name="depth"
    axis="y"
    at={[X, Y - h - 6]}
    valueAt={([, at]) => (2 * (Y - 6 - at)) / scale}
  />
</Drawing>
