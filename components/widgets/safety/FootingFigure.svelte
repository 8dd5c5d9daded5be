<!-- @component The footing in elevation. The resultant is dragged across the kern, and the pressure follows. -->
<script lang="ts">
  import {
    Arrow,
    clamp,
    Dimension,
    Drawing,
    getText,
    InputHandle,
    Label,
    SpreadLoad,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { footing } from '#core/safety/footing.ts';

  const { solution }: { solution: SolutionOf<typeof footing> } = $props();
  const t = getText();
  const [MIDDLE, TOP, BASE, SOIL] = [180, 76, 100, 105];

  const { axial, moment, length, allowable } = $derived(solution.inputs);
  const { eccentricity, maxStress, minStress, contactLength, limit, accepted } = $derived(
    solution.outputs,
  );
  const scale = $derived(length < 1.5 ? 108 / length : Math.min(72, 324 / length));
  const stressScale = $derived(86 / Math.max(2.4 * allowable, maxStress));
  /** Towards the edge that is pressed harder. */
  const side = $derived(moment < 0 ? -1 : 1);
  const half = $derived((length * scale) / 2);
  const resultant = $derived(MIDDLE + side * eccentricity * scale);
  const toe = $derived(MIDDLE + side * half);
  const heel = $derived(toe - side * contactLength * scale);
  const lifted = $derived(1 - contactLength / length);
  const limitY = $derived(SOIL + limit * stressScale);
</script>

<Drawing label="footing.figure" height={244} interactive>
  <rect class="soil" x="0" y={BASE} width="360" height="98" opacity="0.55" />
  <g transform="rotate({side * Math.min(2.5, 8 * lifted)} {heel} {BASE})">
    <path
      class="concrete"
      d="M{MIDDLE - 14} 44h28V{TOP}H{MIDDLE + half}V{BASE}H{MIDDLE - half}V{TOP}H{MIDDLE - 14}z"
    />
    <rect
      class="solid tone-accent"
      x={MIDDLE - half / 3}
      y={BASE - 5}
      width={(2 * half) / 3}
      height="5"
    />
  </g>
  <path
    class="stroke thin dashed tone-muted"
    d="M{MIDDLE} 28V{TOP}M{MIDDLE - half / 3} {BASE}V56M{MIDDLE + half / 3} {BASE}V56"
  />
  <Label at={[MIDDLE, 85]} text={t('footing.kern')} tone="accent" small />

  <SpreadLoad
    from={[heel, SOIL]}
    to={[toe, SOIL]}
    depth={-minStress * stressScale}
    endDepth={-maxStress * stressScale}
    tone={accepted ? 'dead' : 'bad'}
  />
  {#if lifted > 0.08}
    <Label
      at={[(heel + MIDDLE - side * half) / 2, SOIL + 6]}
      text={t('footing.lifted')}
      tone="bad"
      small
    />
  {/if}
  <path class="stroke dashed tone-good" d="M4 {limitY}H356" />
  <Label
    at={[MIDDLE - side * 174, Math.max(limitY + 10, SOIL + 22)]}
    symbol={'\\sigma_{lim}'}
    value={limit}
    unit="kN/m2 soil"
    anchor={side > 0 ? 'left' : 'right'}
    tone="good"
    small
  />
  <Dimension from={[heel, 206]} to={[toe, 206]} />
  <Label
    at={[(heel + toe) / 2 + side * Math.min(0, 140 - Math.abs((heel + toe) / 2 - MIDDLE)), 216]}
    symbol="c"
    value={contactLength}
    unit="m"
    figures={3}
    small
  />
  <Label
    at={[MIDDLE - side * 174, 234]}
    symbol={'\\sigma_{min}'}
    value={minStress}
    unit="kN/m2 soil"
    anchor={side > 0 ? 'left' : 'right'}
  />
  <Label
    at={[MIDDLE + side * 174, 234]}
    symbol={'\\sigma_{max}'}
    value={maxStress}
    unit="kN/m2 soil"
    anchor={side > 0 ? 'right' : 'left'}
    tone={accepted ? 'ink' : 'bad'}
    bold
  />

  <path class="stroke thin tone-quake" d="M{MIDDLE} 28v8m0 -4H{resultant}" />
  <Arrow from={[resultant, 22]} to={[resultant, TOP]} tone="quake" weight={3} />
  <Label
    at={[clamp(resultant, 60, 300), 10]}
    symbol="N_U"
    value={axial}
    unit="kN"
    tone="quake"
    bold
  />
  <Label
    at={[MIDDLE - side * 20, 32]}
    symbol="e"
    value={eccentricity}
    unit="m"
    figures={3}
    anchor={side > 0 ? 'right' : 'left'}
    tone="quake"
  />
  <InputHandle
    name="moment"
    axis="x"
    at={[resultant, 53]}
    valueAt={([x]) => ((x - MIDDLE) / scale) * axial}
  />
</Drawing>
