<!-- @component A number, or a range, with its sign and unit as one left-to-right piece that follows the unit switch. -->
<script lang="ts">
  import { formatNumber, formatQuantity } from '#core/calc/format.ts';
  import { toSystem, type Unit, type UnitSystem } from '#core/calc/units.ts';
  import BothSystems from './BothSystems.svelte';

  interface Props {
    value: number;
    /** The upper end, for a range. */
    to?: number;
    unit?: Unit;
    figures?: number;
    /** Converts but leaves the unit out, under a heading that gives it. */
    bare?: boolean;
  }

  const { value, to = value, unit = '', figures, bare = false }: Props = $props();

  function textIn(system: UnitSystem): string {
    const number = (end: number): string => formatNumber(toSystem(end, unit, system), figures);
    const last = bare ? number(to) : formatQuantity({ value: to, unit }, system, figures);
    return to === value
      ? last
      : `${number(value)}${/[−×]/.test(number(value) + number(to)) ? ' … ' : '–'}${last}`;
  }
</script>

<bdi class="ltr whole quantity" dir="ltr">
  <BothSystems of={textIn}>{#snippet children(text)}{text}{/snippet}</BothSystems>
</bdi>
