<!-- @component The transformed section, whose depth and steel are dragged, with its strains and stresses. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    InputHandle,
    Label,
    points,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { crackedSection } from '#core/safety/cracked-section.ts';

  const { solution }: { solution: SolutionOf<typeof crackedSection> } = $props();
  const t = getText();
  const [TOP, SECTION, STRAIN, STRESS] = [46, 84, 206, 292];

  const { width, depth, steel } = $derived(solution.inputs);
  const { neutralAxis, concreteStress, steelStress, modularRatio } = $derived(solution.outputs);
  const scale = $derived(Math.min(0.2, 160 / depth, 100 / width));
  const half = $derived((width * scale) / 2);
  const [axis, bars] = $derived([TOP + neutralAxis * scale, TOP + depth * scale]);
  /** Half the width of the strip, 12 units thick, that has the area n A_s, per mm² of steel. */
  const spread = $derived(Math.min((modularRatio * scale ** 2) / 24, 75 / steel));
  const strainScale = $derived(
    Math.min(2.4, 34 / Math.max(concreteStress, steelStress / modularRatio, 1)),
  );
  const block = $derived(Math.min(3.5 * concreteStress, 50));
  const pull = $derived(Math.min((steelStress * steel) / 6000, 60));
</script>

<Drawing label="cracked-section.figure" height={238} interactive>
  <Label at={[SECTION, 10]} text={t('cracked-section.section')} tone="muted" small />
  <Label at={[STRAIN, 10]} text={t('cracked-section.strains')} tone="muted" small />
  <Label at={[STRESS + 8, 10]} text={t('cracked-section.stresses')} tone="muted" small />

  <rect
    class="stroke thin dashed tone-muted"
    x={SECTION - half}
    y={TOP}
    width={2 * half}
    height={bars - TOP + 10}
  />
  <rect class="concrete" x={SECTION - half} y={TOP} width={2 * half} height={axis - TOP} />
  <rect class="aggregate" x={SECTION - half} y={TOP} width={2 * half} height={axis - TOP} />
  <rect
    class="tint tone-accent"
    x={SECTION - steel * spread}
    y={bars - 6}
    width={2 * steel * spread}
    height="12"
  />
  <rect
    class="stroke thin tone-accent"
    x={SECTION - steel * spread}
    y={bars - 6}
    width={2 * steel * spread}
    height="12"
  />
  {#each [-0.6, 0, 0.6] as across (across)}
    <circle
      class="solid tone-accent"
      cx={SECTION + across * half}
      cy={bars}
      r={Math.min(4.5, 1.2 + Math.sqrt(steel) / 22)}
    />
  {/each}
  <Label at={[SECTION, TOP - 11]} symbol="b" value={width} unit="mm" small />
  <Label
    at={[SECTION, bars + 22]}
    symbol="nA_s"
    value={modularRatio * steel}
    unit="mm2"
    figures={4}
    tone="accent"
    small
  />

  <path class="stroke thin" d="M{STRAIN} {TOP}V{bars}M{STRESS} {TOP}V{bars + 10}" />
  <polygon
    class="outline"
    points={points([
      [STRAIN, TOP],
      [STRAIN + concreteStress * strainScale, TOP],
      [STRAIN - (steelStress / modularRatio) * strainScale, bars],
      [STRAIN, bars],
    ])}
  />
  <Label at={[STRAIN + 8, TOP - 11]} symbol="\varepsilon_c" small />
  <Label at={[STRAIN + 12, bars]} symbol="\varepsilon_s" small />

  <polygon
    class="tint tone-live"
    points={points([
      [STRESS, TOP],
      [STRESS + block, TOP],
      [STRESS, axis],
    ])}
  />
  <polygon
    class="stroke tone-live"
    points={points([
      [STRESS, TOP],
      [STRESS + block, TOP],
      [STRESS, axis],
    ])}
  />
  <Arrow
    from={[STRESS + pull, (2 * TOP + axis) / 3]}
    to={[STRESS, (2 * TOP + axis) / 3]}
    tone="live"
    weight={2.5}
  />
  <Arrow from={[STRESS, bars]} to={[STRESS + pull, bars]} tone="accent" weight={2.5} />
  <Label
    at={[356, TOP - 11]}
    symbol="\sigma_c"
    value={concreteStress}
    unit="MPa"
    figures={3}
    anchor="right"
    tone="live"
  />
  <Label
    at={[356, bars + 22]}
    symbol="\sigma_s"
    value={steelStress}
    unit="MPa"
    figures={3}
    anchor="right"
    tone="accent"
  />

  <path class="stroke thin tone-bad" stroke-dasharray="10 3 2 3" d="M4 {axis}H356" />
  <Label
    at={[SECTION, axis + 9]}
    symbol="x"
    value={neutralAxis}
    unit="mm"
    figures={3}
    tone="bad"
    small
  />
  <Dimension from={[STRESS - 32, TOP]} to={[STRESS - 32, bars]} />
  <Label at={[STRESS - 23, (axis + bars) / 2]} symbol="d" />
  <InputHandle
    name="depth"
    axis="y"
    at={[STRESS - 32, bars]}
    valueAt={([, y]) => (y - TOP) / scale}
  />
  <InputHandle
    name="steel"
    axis="x"
    at={[SECTION + steel * spread + 9, bars]}
    valueAt={([x]) => (x - SECTION - 9) / spread}
  />
</Drawing>
