<!-- @component The floor to scale, with a grip under each layer and its weight beside it. -->
<script lang="ts">
  import { Dimension, Drawing, getText, InputHandle, Label } from '#components/kit/index.ts';
  import type { layers } from '#core/actions/layers.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import FloorSection from './FloorSection.svelte';

  const { solution }: { solution: SolutionOf<typeof layers> } = $props();
  const t = getText();
  const [TOP, LEFT, WIDTH, ROOM] = [20, 30, 170, 180];
  /** With more layers than this there is room for neither grips nor names. */
  const ROOMY = 7;

  const stack = $derived(solution.inputs.layers);
  const depthTo = (count: number): number =>
    stack.slice(0, count).reduce((sum, layer) => sum + layer.thickness, 0);
  const depth = $derived(depthTo(stack.length));
  const scale = $derived(Math.min(520, ROOM / depth));
  const edges = $derived([TOP, ...stack.map((_, index) => TOP + scale * depthTo(index + 1))]);
  const pitch = $derived(Math.min(38, 208 / stack.length));
</script>

<Drawing label="layers.figure" height={214} interactive>
  <FloorSection layers={stack} {edges} left={LEFT} width={WIDTH} />
  <Dimension from={[LEFT - 10, TOP]} to={[LEFT - 10, TOP + depth * scale]} value={depth} unit="m" />
  {#each stack as layer, index (index)}
    {@const [top = 0, bottom = 0] = edges.slice(index)}
    {@const y = 3 + pitch * (index + 0.5)}
    {@const weight = {
      symbol: `g_{${index + 1}}`,
      value: solution.details.loads[index],
      unit: 'kN/m2' as const,
    }}
    {#if pitch > 11}
      <path
        class="stroke thin tone-muted"
        d="M{LEFT + WIDTH - 5} {(top + bottom) / 2}h10L222 {y}h4"
      />
      <Label
        at={[229, stack.length > ROOMY ? y : y + 7]}
        {...weight}
        anchor="left"
        tone="dead"
        small
        bold
      />
    {/if}
    {#if stack.length <= ROOMY}
      <Label at={[229, y - 7]} text={t(`unit-weights.${layer.material}`)} anchor="left" small />
      <InputHandle
        name="layers.{index}.thickness"
        axis="y"
        at={[LEFT + (WIDTH * (index + 0.5)) / stack.length, bottom]}
        valueAt={([, at]) => (at - top) / scale}
      />
    {/if}
  {/each}
</Drawing>
