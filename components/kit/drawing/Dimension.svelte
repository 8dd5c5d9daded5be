<!-- @component A horizontal or vertical dimension line with end ticks. Its label is above or to the left, unless `flip`. -->
<script lang="ts">
  import type { Unit } from '#core/calc/units.ts';
  import { points, type Position } from './geometry.ts';
  import Label from './Label.svelte';

  interface Props {
    from: Position;
    to: Position;
    symbol?: string;
    value?: number;
    unit?: Unit;
    figures?: number;
    flip?: boolean;
  }

  const { from, to, flip = false, symbol, value, unit, figures }: Props = $props();
  const upright = $derived(Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]));
  const offset = $derived(flip ? 11 : -10);
  const at: Position = $derived([
    (from[0] + to[0]) / 2 + (upright ? offset : 0),
    (from[1] + to[1]) / 2 + (upright ? 0 : offset),
  ]);
  const tick = (end: Position): string =>
    `M${points([end])}m-3 3l6 -6${upright ? 'm-8 3h10' : 'm-3 -2v10'}`;
</script>

<path class="stroke thin tone-muted" d="M{points([from, to])}{tick(from)}{tick(to)}" />
{#if symbol || value !== undefined}
  <Label {at} {upright} {symbol} {value} {unit} {figures} small />
{/if}
