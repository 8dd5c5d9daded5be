<!-- @component A building under some actions: forces as arrows, imposed deformations as a changed shape. -->
<script lang="ts">
  import {
    Arrow,
    Drawing,
    Frame,
    Ground,
    indices,
    Person,
    SpreadLoad,
    type Position,
  } from '#components/kit/index.ts';
  import type { Translatable } from '#src/i18n/translate.ts';
  import type { Snippet } from 'svelte';
  import { ACTION_KINDS, type Action } from './action-kinds.ts';
  import Lorry from './Lorry.svelte';

  interface Props {
    actions: readonly Action[];
    label: Translatable;
    /** Drawn on top. */
    children?: Snippet;
  }

  const { actions, label, children }: Props = $props();
  const [LEFT, GROUND, BAY, STOREY] = [90, 176, 60, 46];
  const frame = {
    base: [LEFT, GROUND],
    width: 3 * BAY,
    height: 3 * STOREY,
    storeys: 3,
    bays: 3,
  } as const;
  const floors = [1, 2, 3].map((floor) => GROUND - floor * STOREY);
  const [FIRST, SECOND, ROOF] = floors as [number, number, number];

  const SHIFTS: Partial<Record<Action, (across: number, up: number) => Position>> = {
    heat: (across, up) => [(across - 0.5) * 30 * up ** 2, 0],
    shrinkage: (across, up) => [up ? (0.5 - across) * 22 : 0, up * 6],
    settlement: (across) => [0, across === 1 ? 13 : 0],
    quake: (_, up) => [-14 + 26 * up, 0],
  };
  const has = (action: Action): boolean => actions.includes(action);
  const shift = $derived(actions.length === 1 && actions[0] ? SHIFTS[actions[0]] : undefined);
  const carried = $derived(actions.some((action) => ACTION_KINDS[action] === 'direct'));
</script>

<Drawing {label} height={212}>
  <Frame {...frame} {shift} />
  {#if shift}<Frame {...frame} ghost />{/if}
  <Ground y={GROUND} />
  {#if has('dead')}
    {#each actions.length > 1 ? [SECOND] : floors as y (y)}
      <SpreadLoad from={[LEFT, y - 2]} to={[LEFT + 3 * BAY, y - 2]} depth={14} tone="dead" />
    {/each}
  {/if}
  {#if has('live')}
    {#each [16, 40, 84, 140, 160] as x (x)}<Person at={[LEFT + x, FIRST - 1]} height={28} />{/each}
  {/if}
  {#if has('dynamic')}<Lorry at={[LEFT + 90, actions.length > 1 ? GROUND : FIRST - 2]} />{/if}
  {#if has('snow')}
    <path class="ice" d="M{LEFT - 3} {ROOF - 1}q0 -13 20 -12q35 -6 70 -1t76 0q20 0 20 13z" />
    <SpreadLoad from={[LEFT, ROOF - 17]} to={[LEFT + 3 * BAY, ROOF - 17]} depth={15} tone="snow" />
  {/if}
  {#if has('wind')}
    {#each indices(7) as row (row)}
      <Arrow
        from={[46 - row * 5, GROUND - 14 - row * 20]}
        to={[LEFT - 4, GROUND - 14 - row * 20]}
        tone="wind"
      />
    {/each}
  {/if}
  {#if has('quake')}
    {#each floors as y, floor (y)}<Arrow
        from={[286, y]}
        to={[306 + floor * 16, y]}
        tone="quake"
        weight={2.2}
      />{/each}
    <path class="stroke tone-quake" d="M6 198h18l5 -8l6 15l7 -19l7 22l6 -16l5 9l4 -3h14" />
  {/if}
  {#if has('heat')}
    <circle class="solid tone-imposed" cx="320" cy="22" r="10" />
    <circle class="stroke thick dashed tone-imposed" cx="320" cy="22" r="16" />
  {/if}
  {#if has('heat') || has('shrinkage')}
    {#each [-1, 1] as side (side)}
      {@const [near, far] = has('heat') ? [40, 104] : [92, 36]}
      <Arrow
        from={[180 + side * near, ROOF - 12]}
        to={[180 + side * far, ROOF - 12]}
        tone="imposed"
      />
    {/each}
  {/if}
  {#if has('settlement')}<Arrow
      from={[LEFT + 3 * BAY + 14, GROUND - 8]}
      to={[LEFT + 3 * BAY + 14, GROUND + 22]}
      tone="imposed"
    />{/if}
  {#if has('prestress')}
    <path class="stroke thick tone-imposed" d="M{LEFT} {FIRST}q30 14 60 0q30 14 60 0q30 14 60 0" />
    <Arrow from={[LEFT - 40, FIRST]} to={[LEFT - 2, FIRST]} tone="imposed" weight={2.5} />
    <Arrow
      from={[LEFT + 3 * BAY + 40, FIRST]}
      to={[LEFT + 3 * BAY + 2, FIRST]}
      tone="imposed"
      weight={2.5}
    />
  {/if}
  {#if has('cracking')}
    {#each [22, 30, 38, 82, 90, 98, 142, 150, 158] as x (x)}
      <path class="stroke tone-imposed" d="M{LEFT + x} {SECOND - 3}l2 4l-3 3l2 5" />
    {/each}
  {/if}
  {#if carried}
    {#each indices(4) as column (column)}
      {#if has('quake') || has('wind')}
        <Arrow
          from={[LEFT + column * BAY + 28, GROUND + 18]}
          to={[LEFT + column * BAY + 6, GROUND + 18]}
          tone="muted"
        />
      {/if}
      {#if actions.some((action) => action !== 'quake' && action !== 'wind')}
        <Arrow
          from={[LEFT + column * BAY, GROUND + 34]}
          to={[LEFT + column * BAY, GROUND + 4]}
          tone="muted"
          weight={2}
        />
      {/if}
    {/each}
  {/if}
  {@render children?.()}
</Drawing>
