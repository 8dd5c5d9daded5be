<!-- @component The wall's foot under gravity alone, and under the heaviest and the lightest earthquake case. -->
<script lang="ts">
  import { Arrow, Drawing, getText, Ground, Label } from '#components/kit/index.ts';
  import type { LoadCase } from '#core/building/combine.ts';

  const { cases }: { cases: readonly LoadCase[] } = $props();
  const t = getText();
  const [TOP, GROUND] = [72, 122];
  const NAMES = ['gravity', 'heaviest', 'lightest'];
  const most = $derived(Math.max(...cases.map(({ axial }) => Math.abs(axial))));
</script>

<Drawing label="building.figure.cases" height={176}>
  {#each cases as { number, axial, moment }, index (index)}
    {@const x = 60 + 120 * index}
    {@const tail = TOP - 10 - (38 * Math.abs(axial)) / most}
    <rect class="concrete" x={x - 32} y={TOP} width="64" height={GROUND - TOP} />
    <Ground y={GROUND} from={x - 50} to={x + 50} depth={6} />
    <Arrow
      from={[x, axial < 0 ? TOP : tail]}
      to={[x, axial < 0 ? tail : TOP]}
      tone="dead"
      weight={3}
    />
    <Label
      at={[x, tail - 11]}
      symbol={`N_{${number}}`}
      value={axial}
      unit="kN"
      tone="dead"
      small
      bold
    />
    {#if moment}
      <path class="stroke tone-quake" d="M{x - 18} 108a18 18 0 0 1 34.5 -7" />
      <Arrow from={[x + 15, 98]} to={[x + 19, 110]} tone="quake" />
      <Label at={[x, GROUND + 37]} symbol="M" value={moment} unit="kN.m" tone="quake" small bold />
    {/if}
    <Label at={[x, GROUND + 19]} text={t(`building.case.${NAMES[index]}`)} small />
  {/each}
</Drawing>
