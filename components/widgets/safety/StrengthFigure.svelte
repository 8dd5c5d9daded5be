<!-- @component The member under the chosen action, beside a scale of Ω. -->
<script lang="ts">
  import {
    Arrow,
    clamp,
    Drawing,
    getText,
    Ground,
    indices,
    InputHandle,
    Label,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { strengthFactor } from '#core/safety/strength-factor.ts';
  import { boundsAt } from '#core/calc/index.ts';
  import { strengthFactorTable } from '#core/safety/strength-factor.ts';
  import CrushedColumn from './CrushedColumn.svelte';
  import FailedBeam from './FailedBeam.svelte';

  const { solution }: { solution: SolutionOf<typeof strengthFactor> } = $props();
  const t = getText();
  const [TOP, AXIS, SCALE] = [96, 90, 290];
  const { from: LEAST, to: MOST } = boundsAt(strengthFactorTable, 'eccentric', 'omega');
  const RUNGS = new Set(
    strengthFactorTable.rows.flatMap(({ cells }) =>
      typeof cells.omega === 'number' ? cells.omega : [],
    ),
  );
  const y = (omega: number): number => 36 + (140 * (MOST - omega)) / (MOST - LEAST);

  const { action, axial, area } = $derived(solution.inputs);
  const { omega } = $derived(solution.outputs);
  const scale = $derived(66 / Math.max(3000, Math.abs(axial)));
  const tail = $derived(TOP - 18 - Math.abs(axial) * scale);
  const width = $derived(clamp(Math.sqrt(area) / 8, 24, 90));
  const [left, right, load] = $derived([AXIS - width / 2, AXIS + width / 2, AXIS + width / 3]);
  /** The compressed part of the section grows with the axial force. Schematic. */
  const pressed = $derived(width * clamp(0.2 + solution.outputs.ratio, 0, 1));
</script>

<Drawing label="strength-factor.figure" height={212} interactive>
  {#if action === 'eccentric'}
    <rect class="concrete" x={left} y={TOP} {width} height="104" />
    <rect class="tint tone-live" x={right - pressed} y={TOP} width={pressed} height="104" />
    {#each indices(5) as crack (crack)}
      <path
        class="stroke tone-bad"
        d="M{left} {TOP + 18 * (crack + 1)}h{0.8 * (width - pressed)}"
      />
    {/each}
    <path class="stroke tone-accent" d="M{left + 5} {TOP + 3}v100M{right - 5} {TOP + 3}v100" />
    <path class="stroke thin dashed tone-muted" d="M{AXIS} {TOP - 16}v120" />
    <Ground y={200} from={40} to={140} />
    {#if axial}
      <!-- A pull stops short of the handle, which would hide its head. -->
      <Arrow
        from={[load, axial < 0 ? TOP : tail]}
        to={[load, axial < 0 ? tail + 9 : TOP]}
        tone="live"
        weight={3}
      />
    {/if}
    <Label
      at={[Math.min(92, load - 12), TOP - 28]}
      symbol="N_U"
      value={axial}
      unit="kN"
      figures={4}
      anchor="right"
      tone="live"
      small
    />
    <InputHandle
      name="axial"
      axis="y"
      at={[load, tail]}
      valueAt={([, at]) => (TOP - 18 - at) / scale}
    />
  {:else if action === 'compression'}
    <Arrow from={[95, 30]} to={[95, 74]} tone="live" weight={3} />
    <CrushedColumn at={[95, 76]} />
  {:else if action === 'tension'}
    <rect class="concrete" x="77" y="56" width="36" height="100" />
    <path class="stroke tone-bad" d="M77 76h36M77 96h36M77 116h36M77 136h36" />
    <path class="stroke tone-accent" d="M83 50v112M107 50v112" />
    <Arrow from={[95, 54]} to={[95, 14]} tone="live" weight={3} />
    <Arrow from={[95, 158]} to={[95, 198]} tone="live" weight={3} />
  {:else}
    <Arrow from={[95, 48]} to={[95, action === 'flexure' ? 104 : 94]} tone="live" weight={3} />
    <FailedBeam at={[20, 90]} ductile={action === 'flexure'} />
    {#if action === 'seismic-shear'}
      <Arrow from={[95, 152]} to={[50, 152]} tone="quake" weight={2.5} />
      <Arrow from={[95, 152]} to={[140, 152]} tone="quake" weight={2.5} />
    {/if}
  {/if}

  <Label at={[SCALE - 10, 14]} text={t('strength-factor.gradual')} tone="good" small />
  <Label at={[SCALE - 10, 198]} text={t('strength-factor.sudden')} tone="bad" small />
  <path class="stroke" d="M{SCALE} {y(MOST)}V{y(LEAST)}" />
  {#each RUNGS as rung (rung)}
    <path class="stroke" d="M{SCALE - 4} {y(rung)}h10" />
    <Label at={[SCALE + 12, y(rung)]} value={rung} anchor="left" small />
  {/each}
  <path class="solid tone-accent" d="M{SCALE - 3} {y(omega)}l-13 -7v14z" />
  <Label
    at={[SCALE - 20, y(omega)]}
    symbol="\Omega"
    value={omega}
    figures={3}
    anchor="right"
    tone="accent"
    bold
  />
</Drawing>
