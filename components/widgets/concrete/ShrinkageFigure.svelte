<!-- @component One member drying without steel and with it. Dragging the plain one's end sets the basic shrinkage. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    InputHandle,
    Label,
    Support,
  } from '#components/kit/index.ts';
  import { valueOf, type SolutionOf } from '#core/calc/index.ts';
  import { basicShrinkages, shrinkageFormula, type shrinkage } from '#core/concrete/shrinkage.ts';
  import Block from './Block.svelte';

  const { solution }: { solution: SolutionOf<typeof shrinkage> } = $props();
  const t = getText();
  const [LEFT, RIGHT, DEPTH, PLAIN, REINFORCED] = [16, 340, 34, 42, 118];

  const { basic, kb, kd, kt, steelRatio, length } = $derived(solution.inputs);
  const { kp, shortening } = $derived(solution.outputs);
  const plainStrain = (e0: number): number => valueOf(shrinkageFormula, { e0, kb, kd, kt, kp: 1 });
  const scale = $derived(Math.min(260000, 170 / plainStrain(Math.max(basicShrinkages.to, basic))));
  const plainEnd = $derived(RIGHT - plainStrain(basic) * scale);
  const end = $derived(RIGHT - solution.outputs.strain * scale);
  const bar = $derived(Math.min(8, 24 * Math.sqrt(steelRatio)));
</script>

{#snippet member(name: string, y: number, right: number, movement: number)}
  <Label at={[LEFT + 4, y - 13]} text={t(name)} anchor="left" bold />
  <Block x={LEFT} {y} width={RIGHT - LEFT} height={DEPTH} ghost />
  <Block x={LEFT} {y} width={right - LEFT} height={DEPTH} />
  <Support at={[LEFT, y + DEPTH / 2]} kind="fixed-left" />
  <Arrow from={[RIGHT, y + DEPTH / 2]} to={[right + 1, y + DEPTH / 2]} tone="imposed" weight={2} />
  <Label
    at={[RIGHT, y - 13]}
    symbol="\Delta l"
    value={movement}
    unit="mm"
    figures={3}
    anchor="right"
    tone="imposed"
    bold
  />
{/snippet}

<Drawing label="shrinkage.figure" height={192} interactive>
  <Label at={[180, 9]} text={t('concrete.exaggerated')} tone="muted" small />
  {@render member('shrinkage.plain', PLAIN, plainEnd, shortening / kp)}
  {@render member('shrinkage.reinforced', REINFORCED, end, shortening)}
  {#each [REINFORCED + 8, REINFORCED + DEPTH - 8] as y (y)}
    <rect class="solid" x={LEFT} y={y - bar / 2} width={end - LEFT - 4} height={bar} />
  {/each}
  <Label at={[160, REINFORCED - 13]} symbol="\mu" value={100 * steelRatio} unit="%" />
  <Dimension
    from={[LEFT, REINFORCED + DEPTH + 16]}
    to={[RIGHT, REINFORCED + DEPTH + 16]}
    symbol="l"
    value={length / 1000}
    unit="m"
    flip
  />
  {#if plainStrain(1) > 0}
    <InputHandle
      name="basic"
      axis="x"
      at={[plainEnd, PLAIN + DEPTH + 6]}
      valueAt={([x]) => (RIGHT - x) / scale / plainStrain(1)}
    />
  {/if}
</Drawing>
