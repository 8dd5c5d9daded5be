<!-- @component A table of the code, from its data. The rows in `active` light up. -->
<script lang="ts">
  import { conditionTex } from '#core/calc/condition.ts';
  import { formulaTex } from '#core/calc/formula.ts';
  import type { Row, Table } from '#core/calc/table.ts';
  import type { Translator } from '#src/i18n/translate.ts';
  import Citation from './Citation.svelte';
  import Name from './Name.svelte';
  import Quantity from './Quantity.svelte';
  import { breakBeforeOperators } from './tex-breaks.ts';
  import Tex from './Tex.svelte';
  import Text from './Text.svelte';
  import { getText } from './text-context.ts';
  import UnitLabel from './UnitLabel.svelte';

  interface Props {
    table: Table;
    active?: readonly (string | undefined)[];
    /** Shows only these rows. */
    only?: readonly string[];
    /** More attributes for a row, such as its anchor. */
    rowAttributes?: (row: Row) => Record<string, string>;
    t?: Translator;
  }

  const { table, active = [], only, rowAttributes, t = getText() }: Props = $props();
  const columns = $derived(Object.entries(table.columns));
  const rows = $derived(table.rows.filter((row) => !only || only.includes(row.id)));
</script>

<table class="code-table not-content" data-table={table.id}>
  <caption>
    {#if table.number}<b><Text of="table.number" params={{ number: table.number }} {t} /></b>{/if}
    <Text of={table.id} {t} />
    <Citation source={table.source} {t} />
  </caption>
  <thead>
    <tr>
      <th scope="col"><Text of="{table.id}.heading" {t} /></th>
      {#each columns as [name, column] (name)}
        <th scope="col" class={column.system && `in-${column.system}`}>
          <Name of={column} {t} />
          {#if column.unit}<small><UnitLabel unit={column.unit} /></small>{/if}
        </th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as row, index (row.id)}
      {#if row.group && row.group !== rows[index - 1]?.group}
        <tr class="group">
          <th colspan={columns.length + 1} scope="colgroup">
            <Text of="{table.id}.group.{row.group}" {t} />
          </th>
        </tr>
      {/if}
      <tr
        data-row={row.id}
        aria-current={active.includes(row.id) || undefined}
        {...rowAttributes?.(row)}
      >
        <th scope="row">
          {#if !table.unlabelled}<Text of="{table.id}.{row.id}" {t} />{/if}
          {#if row.when}<span class="when"><Tex tex={conditionTex(row.when)} /></span>{/if}
          {#if row.note}<small><Text of="{table.id}.note.{row.note}" {t} /></small>{/if}
        </th>
        {#each columns as [name, { unit, system }] (name)}
          {@const cell = row.cells[name]}
          <td class={system && `in-${system}`}>
            {#if typeof cell === 'number'}
              <Quantity value={cell} {unit} bare />
            {:else if cell?.kind === 'range'}
              <Quantity value={cell.from} to={cell.to} {unit} bare />
            {:else if cell}
              <Tex tex={breakBeforeOperators(formulaTex(cell))} display />
            {/if}
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
