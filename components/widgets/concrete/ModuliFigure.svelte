<!-- @component One prism under one stress, shortened by each modulus in turn. The last is pressed by hand. -->
<script lang="ts">
  import {
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
    SpreadLoad,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { elasticModuli } from '#core/concrete/elastic-moduli.ts';
  import Block from './Block.svelte';

  const { solution }: { solution: SolutionOf<typeof elasticModuli> } = $props();
  const t = getText();
  const [TOP, GROUND, WIDTH] = [48, 168, 56];
  const PRISMS = [
    { name: 'instant', x: 40, tone: 'live' },
    { name: 'deflection', x: 152, tone: 'accent' },
    { name: 'longTerm', x: 264, tone: 'dead' },
  ] as const;

  const { strains } = $derived(solution.details);
  const scale = $derived(Math.min(42000, 88 / strains.longTerm));
  const depth = $derived(Math.min(24, 8 + solution.inputs.stress));
</script>

<Drawing label="elastic-moduli.figure" height={214} interactive>
  <Label
    at={[4, 10]}
    symbol="\sigma_c"
    value={solution.inputs.stress}
    unit="MPa"
    anchor="left"
    bold
  />
  <Label at={[200, 10]} text={t('concrete.exaggerated')} tone="muted" small />
  {#each PRISMS as { name, x, tone } (name)}
    {@const y = TOP + strains[name] * scale}
    <Block {x} y={TOP} width={WIDTH} height={GROUND - TOP} ghost />
    <Block {x} {y} width={WIDTH} height={GROUND - y} />
    <SpreadLoad from={[x, y]} to={[x + WIDTH, y]} {depth} {tone} spacing={14} />
    <Label at={[x + WIDTH / 2, GROUND + 18]} text={t(`elastic-moduli.${name}Short`)} {tone} bold />
    <Label
      at={[x + WIDTH / 2, GROUND + 35]}
      symbol="\varepsilon"
      value={1000 * strains[name]}
      unit="mm/m"
      figures={3}
      small
    />
  {/each}
  <Ground y={GROUND} depth={6} />
  <InputHandle
    name="stress"
    axis="y"
    at={[333, TOP + strains.longTerm * scale]}
    valueAt={([, y]) => ((y - TOP) / scale) * solution.outputs.longTerm}
  />
</Drawing>
