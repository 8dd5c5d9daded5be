<!-- @component One of the paper's tables: in each cell the computed ratio, with the printed one under it. -->
<script lang="ts">
  import { Text } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { LOAD_RATIOS, type PaperTable } from '#core/beams/paper-tables.ts';
  import { computeTable, matchesPrint } from '#core/beams/study.ts';
  import { RATIOS } from '#core/beams/two-span-study.ts';
  import { tableTitle } from './table-title.ts';

  const { table, share }: { table: PaperTable; share: number } = $props();
  const computed = $derived(computeTable(table, share));
</script>

<table class="code-table" data-paper-table={table.number}>
  <caption><Text of={tableTitle(table)} /></caption>
  <thead>
    <tr>
      <th scope="col"><bdi dir="ltr">G/P</bdi></th>
      {#each LOAD_RATIOS as ratio (ratio)}<th scope="col">{ratio}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each RATIOS as name (name)}
      <tr>
        <th scope="row"><Text of="two-span-study.{name}" /></th>
        {#each computed[name] as cell, column (column)}
          {@const printed = item(table.printed[name], column)}
          {@const differs = !matchesPrint(cell, printed)}
          <td class="ltr" class:differs>
            {Number.isFinite(cell) ? cell.toFixed(2) : '∞'}
            <small>{differs ? '≠\u202f' : ''}{printed.toFixed(2)}</small>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table :is(th, td) {
    padding-inline: 0.2rem;
  }
  tbody th {
    font-size: 0.8125rem;
  }
  .differs {
    background: var(--caution-wash);
  }
</style>
