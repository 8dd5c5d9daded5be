<!-- @component A frame in section and a floor in plan, with the load at one stage of its way down. -->
<script lang="ts" module>
  export const STAGES = ['slab', 'beam', 'column', 'soil'] as const;
  export type Stage = (typeof STAGES)[number];
</script>

<script lang="ts">
  import {
    Arrow,
    clamp,
    Dimension,
    Drawing,
    Frame,
    getText,
    indices,
    InputHandle,
    Label,
    SpreadLoad,
  } from '#components/kit/index.ts';
  import type { loadPath } from '#core/actions/load-path.ts';
  import type { SolutionOf } from '#core/calc/index.ts';

  const { solution, stage }: { solution: SolutionOf<typeof loadPath>; stage: Stage } = $props();
  const t = getText();
  const [GROUND, COLUMN, PLAN_X, PLAN_Y, CELL] = [192, 104, 290, 96, 54];

  const { inputs, outputs } = $derived(solution);
  const storey = $derived(Math.min(20, 160 / inputs.floors));
  const across = $derived(Math.min(12, 96 / inputs.bay));
  const bay = $derived(inputs.bay * across);
  const roof = $derived(GROUND - inputs.floors * storey);
  const footing = $derived(clamp(inputs.footing * across * 1.6, 8, 1.4 * bay));
  const shown = $derived(
    {
      slab: { symbol: 'q', value: outputs.slabLoad, unit: 'kN/m2' as const },
      beam: { symbol: 'w', value: outputs.beamLoad, unit: 'kN/m' as const },
      column: { symbol: 'N', value: outputs.columnLoad, unit: 'kN' as const },
      soil: { symbol: '\\sigma', value: outputs.soilPressure, unit: 'kN/m2 soil' as const },
    }[stage],
  );
</script>

<Drawing label="load-path.figure" height={236} interactive>
  <rect class="soil" x="0" y={GROUND} width="208" height="44" />
  <Frame
    base={[COLUMN - bay, GROUND]}
    width={2 * bay}
    height={GROUND - roof}
    storeys={inputs.floors}
    bays={2}
  />
  <path class="stroke" d="M0 {GROUND}h208" />
  <rect class="concrete" x={COLUMN - footing / 2} y={GROUND} width={footing} height="9" />
  {#each [-bay, bay] as offset (offset)}
    <rect class="concrete" x={COLUMN + offset - 7} y={GROUND} width="14" height="9" />
  {/each}

  {#each indices(inputs.floors) as floor (floor)}
    {@const y = roof + floor * storey}
    {#if stage === 'slab' || stage === 'beam'}
      <SpreadLoad
        from={[COLUMN - bay, y - 1]}
        to={[COLUMN + bay, y - 1]}
        depth={storey * (stage === 'slab' ? 0.4 : 0.65)}
        tone="dead"
        spacing={12}
      />
      {#if stage === 'beam'}<path
          class="stroke thick tone-accent"
          d="M{COLUMN - bay} {y}h{2 * bay}"
        />{/if}
    {:else}
      <Arrow
        from={[COLUMN, y]}
        to={[COLUMN, y + storey]}
        tone="accent"
        weight={1.5 + (4 * (floor + 1)) / inputs.floors}
      />
    {/if}
  {/each}
  {#if stage === 'soil'}
    <SpreadLoad
      from={[COLUMN - footing / 2, GROUND + 9]}
      to={[COLUMN + footing / 2, GROUND + 9]}
      depth={-clamp(outputs.soilPressure / 10, 6, 32)}
      tone="accent"
      spacing={8}
    />
  {/if}

  <g transform="translate({PLAN_X - CELL} {PLAN_Y - CELL})">
    <rect class="outline thin" width={2 * CELL} height={2 * CELL} />
    {#if stage === 'slab'}
      {#each [0.5, 1.5] as row (row)}
        {#each [0.5, 1.5] as column (column)}
          {#each [-21, 21] as reach (reach)}
            <Arrow
              from={[column * CELL, row * CELL]}
              to={[column * CELL, row * CELL + reach]}
              tone="accent"
            />
          {/each}
        {/each}
      {/each}
    {:else}
      <rect
        class="tint tone-accent"
        x={stage === 'beam' ? 0 : CELL / 2}
        y={CELL / 2}
        width={stage === 'beam' ? 2 * CELL : CELL}
        height={CELL}
      />
    {/if}
    {#each indices(3) as row (row)}
      <path
        class="stroke thick tone-{stage === 'beam' && row === 1 ? 'accent' : 'muted'}"
        d="M0 {row * CELL}h{2 * CELL}"
      />
      {#each indices(3) as column (column)}
        <rect class="solid" x={column * CELL - 4} y={row * CELL - 4} width="8" height="8" />
      {/each}
    {/each}
    <Dimension from={[0, -14]} to={[CELL, -14]} symbol="L" value={inputs.bay} unit="m" />
  </g>
  <Label at={[PLAN_X, PLAN_Y + CELL + 16]} text={t('load-path.plan')} tone="muted" small />
  <Label at={[PLAN_X - 4, GROUND + 16]} {...shown} tone="accent" bold />
  <InputHandle
    name="floors"
    axis="y"
    at={[COLUMN, roof - 20]}
    valueAt={([, at]) => (GROUND - 20 - at) / storey}
  />
</Drawing>
