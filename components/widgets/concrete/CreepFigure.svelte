<!-- @component One column before loading, just loaded and after creep. Pressing the last down sets the stress. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { creep } from '#core/concrete/creep.ts';
  import Block from './Block.svelte';

  const { solution }: { solution: SolutionOf<typeof creep> } = $props();
  const t = getText();
  const [TOP, GROUND, WIDTH, LAST] = [50, 180, 34, 284];

  const { stress, length } = $derived(solution.inputs);
  const { elasticStrain, totalStrain, coefficient, modulus } = $derived(solution.outputs);
  const strainPerStress = $derived((1 + coefficient) / modulus);
  const fullStress = $derived(Math.max(solution.calculator.inputs.stress.slider[1], stress));
  const scale = $derived(Math.min(48000, 100 / (strainPerStress * fullStress)));
  const stages = $derived([
    { key: 'creep.unloaded', x: 58, strain: 0 },
    { key: 'creep.justLoaded', x: 170, strain: elasticStrain },
    { key: 'creep.crept', x: LAST, strain: totalStrain },
  ]);
  const top = (strain: number): number => TOP + strain * scale;
</script>

<Drawing label="creep.figure" height={224} interactive>
  <Label at={[4, 10]} text={t('concrete.exaggerated')} anchor="left" tone="muted" small />
  <Label at={[232, 14]} symbol="\sigma_c" value={stress} unit="MPa" tone="dead" bold />
  <path
    class="stroke thin dashed tone-muted"
    d="M76 {TOP}H{LAST + 30}M188 {top(elasticStrain)}H{LAST + 30}"
  />
  <rect
    class="tint tone-imposed"
    x={LAST - WIDTH / 2}
    y={top(elasticStrain)}
    width={WIDTH}
    height={top(totalStrain) - top(elasticStrain)}
  />
  {#each stages as { key, x, strain } (key)}
    <Block x={x - WIDTH / 2} y={top(strain)} width={WIDTH} height={GROUND - top(strain)} />
    <Label at={[x, GROUND + 18]} text={t(key)} small />
    {#if strain}
      <Arrow from={[x, top(strain) - 26]} to={[x, top(strain)]} tone="dead" weight={3} />
      <Label
        at={[x, GROUND + 34]}
        symbol="\Delta l"
        value={strain * length}
        unit="mm"
        figures={3}
        bold
      />
    {/if}
  {/each}
  {#if top(elasticStrain) - TOP > 8}
    <Label
      at={[LAST - 24, top(elasticStrain / 2) - 1]}
      symbol={'\\varepsilon_{ce}'}
      anchor="right"
    />
  {/if}
  {#if top(totalStrain) - top(elasticStrain) > 8}
    <Label
      at={[LAST - 24, top((elasticStrain + totalStrain) / 2)]}
      symbol={'\\varepsilon_{cr}'}
      anchor="right"
      tone="imposed"
    />
  {/if}
  <Dimension from={[28, GROUND]} to={[28, TOP]} symbol="l" value={length / 1000} unit="m" />
  <Ground y={GROUND} depth={6} />
  <InputHandle
    name="stress"
    axis="y"
    at={[LAST + 32, top(totalStrain)]}
    valueAt={([, y]) => (y - TOP) / scale / strainPerStress}
  />
</Drawing>
