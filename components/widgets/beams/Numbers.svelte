<!-- @component Bare numbers in a drawing, in the reader's units. Where two would touch, the later one is left out. -->
<script lang="ts">
  import { Label, type Tone } from '#components/kit/index.ts';
  import { formatNumber } from '#core/calc/format.ts';
  import { isSwitched, toSystem, type Unit, type UnitSystem } from '#core/calc/units.ts';
  import { placeLabels } from './place-labels.ts';

  interface Props {
    numbers: readonly { x: number; y: number; value: number; tone?: Tone }[];
    unit: Unit;
    bold?: boolean;
  }

  const { numbers, unit, bold }: Props = $props();
  const systems: UnitSystem[] = $derived(isSwitched(unit) ? ['si', 'kgf'] : ['si']);

  const placed = (system: UnitSystem): Props['numbers'] =>
    placeLabels(
      numbers.map((number) => {
        const value = toSystem(number.value, unit, system);
        return { ...number, value, size: formatNumber(value, 4).length };
      }),
    );
</script>

{#each systems as system (system)}
  <g class={[systems.length > 1 && `in-${system}`]}>
    {#each placed(system) as { x, y, value, tone }, index (index)}
      <Label at={[x, y]} {value} figures={4} {tone} {bold} small />
    {/each}
  </g>
{/each}
