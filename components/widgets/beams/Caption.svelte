<!-- @component A diagram's symbol and unit, such as M (kN·m), at the drawing's left edge. -->
<script lang="ts">
  import { getWritings, Label } from '#components/kit/index.ts';
  import { unitLabel, type Unit } from '#core/calc/units.ts';

  const { y, symbol, unit }: { y: number; symbol: string; unit: Unit } = $props();
  const writings = getWritings();
</script>

<Label at={[2, y]} {symbol} anchor="left" tone="muted" />
{#each unit ? writings(unit) : [] as { system, only } (system)}
  <g class={only}>
    <Label at={[20, y]} text="({unitLabel(unit, system)})" anchor="left" tone="muted" small />
  </g>
{/each}
