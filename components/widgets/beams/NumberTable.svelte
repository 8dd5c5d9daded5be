<!-- @component Rows of numbers under headings that give their units. -->
<script lang="ts">
  import { Quantity, Text, UnitLabel } from '#components/kit/index.ts';
  import type { Unit } from '#core/calc/units.ts';
  import type { Translatable } from '#src/i18n/translate.ts';

  interface Props {
    caption: Translatable;
    columns: readonly { key: string; unit: Unit; figures?: number }[];
    rows: readonly { label: Translatable; values: readonly (number | undefined)[] }[];
  }

  const { caption, columns, rows }: Props = $props();
</script>

<table class="code-table">
  <caption><Text of={caption} /></caption>
  <thead>
    <tr>
      <th scope="col"><Text of="beam.place" /></th>
      {#each columns as { key, unit } (key)}
        <th scope="col">
          <Text of={key} />{#if unit}<small><UnitLabel {unit} /></small>{/if}
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as { label, values }, row (row)}
      <tr>
        <th scope="row"><Text of={label} /></th>
        {#each columns as { key, unit, figures = 4 }, column (key)}
          {@const value = values[column]}
          <td>
            {#if value === undefined || !Number.isFinite(value)}–{:else}
              <Quantity value={Math.abs(value) < 1e-9 ? 0 : value} {unit} {figures} bare />
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
