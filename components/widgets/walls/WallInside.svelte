<!-- @component A section at one curvature: its bars by phase, and the strain and stress along it. Compression is drawn upwards. -->
<script lang="ts">
  import {
    Drawing,
    getText,
    indices,
    Label,
    points,
    type Position,
  } from '#components/kit/index.ts';
  import type { WallState } from '#core/walls/equilibrium.ts';
  import type { DetailedWall } from '#core/walls/inputs.ts';
  import { stressesOf, type BarState } from '#core/walls/stresses.ts';
  import { barsPath, circle, planOf } from './plan.ts';
  import WallPlan from './WallPlan.svelte';

  const { wall, state }: { wall: DetailedWall; state: WallState } = $props();
  const t = getText();
  const [STRAIN, STRESS, REACH] = [88, 142, 22];
  const PHASES = [
    { phase: 'elastic', tone: 'ink', legend: 168 },
    { phase: 'yielded', tone: 'live', legend: 226 },
    { phase: 'hardening', tone: 'bad', legend: 290 },
  ] as const;

  const plan = $derived(planOf(wall, 40));
  const inside = $derived(stressesOf(wall, state));
  const { edgeStrain, curvature } = $derived(state);
  const farStrain = $derived(edgeStrain - (curvature * wall.length) / 1e3);
  const c = $derived((1e3 * edgeStrain) / curvature);
  const isCut = $derived(c > 0 && c < wall.length);
  const axis = $derived(isCut ? plan.x(c) : edgeStrain > 0 ? plan.right : plan.left);
  const perStrain = $derived(REACH / Math.max(0.003, Math.abs(edgeStrain), Math.abs(farStrain)));
  const strainLine: Position[] = $derived([
    [plan.left, STRAIN],
    [plan.left, STRAIN - edgeStrain * perStrain],
    [plan.right, STRAIN - farStrain * perStrain],
    [plan.right, STRAIN],
  ]);
  const block: Position[] = $derived([
    [plan.left, STRESS],
    ...inside.block.map(([x, stress]): Position => [
      plan.x(x),
      STRESS - (REACH * stress) / wall.fc,
    ]),
    [plan.right, STRESS],
  ]);
  const cracks = $derived(
    indices(farStrain < 0 ? Math.floor((plan.right - axis) / 22) : 0)
      .map(
        (crack) =>
          `M${plan.right - 13 - 22 * crack} ${plan.middle - plan.half}l2 ${plan.half * 0.7}l-3 ${plan.half * 0.6}l2 ${plan.half * 0.7}`,
      )
      .join(''),
  );

  const stems = (bars: readonly BarState[]): string =>
    bars
      .map(
        ({ x, stress }) =>
          `M${plan.x(x).toFixed(1)} ${STRESS}v${((-17 * stress) / wall.fy).toFixed(1)}`,
      )
      .join('');
</script>

<Drawing label="wall.stateDrawing" height={178}>
  <WallPlan {wall} {plan}>
    <rect
      class="solid tone-accent"
      fill-opacity="0.3"
      x={plan.left}
      y={plan.middle - plan.half}
      width={axis - plan.left}
      height={2 * plan.half}
    />
    <path class="stroke thin tone-muted" d={cracks} />
  </WallPlan>
  <polygon class="tint tone-muted" points={points(strainLine)} />
  <polygon class="stroke thin" points={points(strainLine)} />
  <polygon class="solid tone-accent" fill-opacity="0.3" points={points(block)} />
  <polygon class="stroke thin tone-accent" points={points(block)} />
  {#each PHASES as { phase, tone, legend } (phase)}
    {@const bars = inside.bars.filter((bar) => bar.phase === phase)}
    <g class="tone-{tone}">
      <path class="stroke" d={stems(bars)} />
      <path
        class="solid"
        d={barsPath(plan, bars, phase === 'hardening' ? 2.6 : 1) +
          circle(legend, 9, phase === 'hardening' ? 3.4 : 1.6)}
      />
      {#if phase === 'yielded'}
        <path class="stroke thin" d={barsPath(plan, bars, 2.9) + circle(legend, 9, 3.6)} />
      {/if}
    </g>
    <Label at={[legend + 7, 8]} text={t(`wall.phase.${phase}`)} anchor="left" {tone} small />
  {/each}
  {#if isCut}
    <path class="stroke thin dashed tone-accent" d="M{axis} 17V160" />
    <Label
      at={[30, 8]}
      symbol="c"
      value={c}
      unit="mm"
      figures={3}
      anchor="left"
      tone="accent"
      small
    />
  {/if}
  <Label at={[10, STRAIN]} text={t('wall.strainShort')} tone="muted" upright small />
  <Label at={[10, STRESS]} text={t('wall.stressShort')} tone="muted" upright small />
  <Label
    at={[30, STRAIN + 12]}
    symbol="\varepsilon_c"
    value={edgeStrain}
    figures={3}
    anchor="left"
    small
  />
  <Label
    at={[340, STRAIN - 11]}
    symbol="\varepsilon_s"
    value={state.steelStrain}
    figures={3}
    anchor="right"
    small
  />
  <Label
    at={[30, STRESS + 27]}
    symbol="C_c"
    value={inside.concreteForce}
    unit="kN"
    figures={3}
    anchor="left"
    tone="accent"
    small
  />
  <Label
    at={[340, STRESS - 11]}
    symbol="T_s"
    value={inside.steelTension}
    unit="kN"
    figures={3}
    anchor="right"
    small
  />
</Drawing>
