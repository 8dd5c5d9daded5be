<!-- @component A block that is pressed by hand and widens, and one that leans under a fifth of that stress in shear. -->
<script lang="ts">
  import {
    Arrow,
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
    points,
    SpreadLoad,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { shearModulus } from '#core/concrete/shear-modulus.ts';
  import Block from './Block.svelte';

  const { solution }: { solution: SolutionOf<typeof shearModulus> } = $props();
  const t = getText();
  const [TOP, SIDE, PRESSED, SHEARED] = [50, 112, 34, 212];
  const GROUND = TOP + SIDE;

  const { stress, modulus } = $derived(solution.inputs);
  const { strain, lateralStrain, shear } = $derived(solution.outputs);
  const fullStress = $derived(Math.max(solution.calculator.inputs.stress.slider[1], stress));
  const scale = $derived(Math.min(110000, (54 * modulus) / fullStress));
  const y = $derived(TOP + strain * scale);
  const bulge = $derived((lateralStrain * scale) / 2);
  const lean = $derived((stress / 5 / shear) * scale);
  const leaning = $derived(
    points([
      [SHEARED, GROUND],
      [SHEARED + lean, TOP],
      [SHEARED + SIDE + lean, TOP],
      [SHEARED + SIDE, GROUND],
    ]),
  );
</script>

<Drawing label="shear-modulus.figure" height={208} interactive>
  <Block x={PRESSED - bulge} {y} width={SIDE + 2 * bulge} height={GROUND - y} />
  <Block x={PRESSED} y={TOP} width={SIDE} height={SIDE} ghost />
  <SpreadLoad from={[PRESSED, y]} to={[PRESSED + SIDE, y]} depth={20} tone="dead" />
  <Label
    at={[PRESSED + SIDE / 2, 16]}
    symbol="\sigma_c"
    value={stress}
    unit="MPa"
    tone="dead"
    bold
  />
  {#if bulge}
    <Arrow from={[PRESSED - bulge - 2, 134]} to={[PRESSED - bulge - 18, 134]} tone="imposed" />
    <Arrow
      from={[PRESSED + SIDE + bulge + 2, 134]}
      to={[PRESSED + SIDE + bulge + 18, 134]}
      tone="imposed"
    />
  {/if}

  <polygon class="concrete" points={leaning} />
  <polygon class="aggregate" points={leaning} />
  <Block x={SHEARED} y={TOP} width={SIDE} height={SIDE} ghost />
  <Arrow
    from={[SHEARED + lean + 14, TOP - 8]}
    to={[SHEARED + lean + SIDE - 14, TOP - 8]}
    tone="dead"
    weight={2.4}
  />
  <Label
    at={[SHEARED + SIDE / 2, 16]}
    symbol="\tau"
    value={stress / 5}
    unit="MPa"
    tone="dead"
    bold
  />

  <Ground y={GROUND} depth={6} />
  <Label at={[PRESSED + SIDE / 2, GROUND + 19]} text={t('shear-modulus.pressed')} small />
  <Label at={[SHEARED + SIDE / 2, GROUND + 19]} text={t('shear-modulus.sheared')} small />
  <Label at={[180, GROUND + 36]} text={t('concrete.exaggerated')} tone="muted" small />
  <InputHandle
    name="stress"
    axis="y"
    at={[PRESSED + SIDE + 24, y]}
    valueAt={([, at]) => ((at - TOP) / scale) * modulus}
  />
</Drawing>
