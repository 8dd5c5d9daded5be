<!-- @component Numbers in a drawing, in the reader's units. Where two would touch, the later one is left out. -->
<script lang="ts">
  import { getWritings, SmallLabels, type SmallLabel, type Tone } from '#components/kit/index.ts';
  import { formatNumber, formatQuantity } from '#core/calc/format.ts';
  import { toSystem, type Unit, type UnitSystem } from '#core/calc/units.ts';
  import { placeLabels } from './place-labels.ts';

  interface Props {
    /** `sign` goes before the number. */
    numbers: readonly { x: number; y: number; value: number; tone?: Tone; sign?: string }[];
    unit: Unit;
    bold?: boolean;
    /** Writes the unit after each number, if that leaves none of them out. */
    named?: boolean;
  }

  const { numbers, unit, bold, named = false }: Props = $props();
  const writings = getWritings();

  function placed(system: UnitSystem, withUnit: boolean): SmallLabel[] {
    const labels = placeLabels(
      numbers.map(({ x, y, value, tone, sign = '' }) => {
        const size = withUnit
          ? formatQuantity({ value, unit }, system, 4)
          : formatNumber(toSystem(value, unit, system), 4);
        return { x, y, tone, bold, text: sign + size, size: 1.5 * sign.length + size.length };
      }),
    );
    return withUnit && labels.length < numbers.length ? placed(system, false) : labels;
  }
</script>

{#each writings(unit) as { system, only } (system)}
  <g class={only}><SmallLabels of={placed(system, named)} /></g>
{/each}
