<!-- @component The member at the chosen age, with the three parts of its shortening. Its side is dragged. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    Ground,
    indices,
    InputHandle,
    Label,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { strainsAt, type eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
  import Block from './Block.svelte';
  import { STRAIN_BANDS } from './strain-bands.ts';

  const { solution }: { solution: SolutionOf<typeof eurocodeCreep> } = $props();
  const t = getText();
  const [X, TOP, GROUND] = [96, 40, 196];

  const { age, humidity, notionalSize, stress } = $derived(solution.inputs);
  const strains = $derived(strainsAt(solution, age));
  const down = $derived(Math.min(60000, 100 / solution.outputs.totalStrain));
  const across = $derived(62 / Math.max(800, notionalSize));
  const half = $derived(notionalSize * across);
  const vapour = $derived(0.36 * (100 - Math.max(40, humidity)));
  const levelBelow = (count: number): number =>
    STRAIN_BANDS.slice(0, count).reduce((y, { part }) => y + strains[part] * down, TOP);
  const top = $derived(levelBelow(STRAIN_BANDS.length));
</script>

<Drawing label="eurocode-creep.member" height={238} interactive>
  <Label at={[X, 10]} symbol="\sigma_c" value={stress} unit="MPa" tone="dead" bold />
  <Label at={[196, 10]} symbol="t" value={age} unit="day" anchor="left" bold />
  {#each STRAIN_BANDS as { part, key, tone }, index (part)}
    {@const [y, height, row] = [levelBelow(index), strains[part] * down, TOP + 10 + 26 * index]}
    <rect class="tint tone-{tone}" x={X - half} {y} width={2 * half} {height} />
    <path class="stroke thin tone-{tone}" d="M{X + half} {y + height / 2}L192 {row}" />
    <Label at={[196, row]} text={t(key)} anchor="left" {tone} small />
    <Label
      at={[356, row]}
      value={1000 * strains[part]}
      unit="mm/m"
      figures={3}
      anchor="right"
      {tone}
      small
    />
  {/each}
  <Block x={X - half} y={TOP} width={2 * half} height={top - TOP} ghost />
  <Block x={X - half} y={top} width={2 * half} height={GROUND - top} />
  <Arrow from={[X, top - 24]} to={[X, top]} tone="dead" weight={3} />
  {#each indices(2) as row (row)}
    {#each [-1, 1] as side (side)}
      {@const [x, y] = [X + side * (half + 2), GROUND - 12 - 34 * row]}
      <Arrow from={[x, y]} to={[x + side * vapour, y]} tone="wind" weight={1} />
    {/each}
  {/each}
  <Label at={[196, GROUND - 46]} symbol="RH" value={humidity} unit="%" anchor="left" tone="wind" />
  <Label
    at={[196, GROUND - 14]}
    text={t('concrete.exaggerated')}
    anchor="left"
    tone="muted"
    small
  />
  <Ground y={GROUND} depth={6} />
  <Dimension
    from={[X - half, GROUND + 16]}
    to={[X + half, GROUND + 16]}
    symbol="h_0"
    value={notionalSize}
    unit="mm"
    flip
  />
  <InputHandle
    name="notionalSize"
    axis="x"
    at={[X + half + 6, GROUND - 29]}
    valueAt={([x]) => (x - X - 6) / across}
  />
</Drawing>
