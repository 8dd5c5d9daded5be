<!-- @component A horizontal or vertical dimension line with end ticks. Its label is above or to the left, unless `flip`. -->
<script lang="ts">
  import type { Unit } from '#core/calc/units.ts';
  import { dimensionPath } from './dimension-path.ts';
  import type { Position } from './geometry.ts';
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
</script>

<path class="stroke thin tone-muted" d={dimensionPath([from, to], upright)} />
{#if symbol || value !== undefined}
  <Label {at} {upright} {symbol} {value} {unit} {figures} small />
{/if}
