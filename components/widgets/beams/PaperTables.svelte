<!-- @component The paper's fifteen tables, computed with `share` of the load on the short span of the first nine. -->
<script lang="ts">
  import { Disclosure, Options, Text } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { paperTables, type PaperTable as Table } from '#core/beams/paper-tables.ts';
  import { countMatches } from '#core/beams/study.ts';
  import PaperTable from './PaperTable.svelte';
  import { tableTitle } from './table-title.ts';

  const { share, onopen }: { share: number; onopen: (table: Table) => void } = $props();
  const options = paperTables.map((table, at) => ({ value: String(at), label: tableTitle(table) }));
  let chosen = $state('0');
  const table = $derived(item(paperTables, Number(chosen)));
  const count = $derived(countMatches(share));
</script>

<div>
  <b><Text of="two-span-study.tables" /></b>
  <p data-matches={count.matching}><Text of="two-span-study.matches" params={count} /></p>
  <Options label="two-span-study.pickTable" {options} bind:value={chosen} />
  <PaperTable {table} {share} />
  <p class="note"><Text of="two-span-study.tableNote" /></p>
  <button type="button" onclick={() => onopen(table)}>
    <Text of="two-span-study.openTable" />
  </button>
  <Disclosure summary="two-span-study.allTables" of={share}>
    {#snippet children(shown)}
      {#each paperTables as each (each.number)}<PaperTable table={each} share={shown} />{/each}
    {/snippet}
  </Disclosure>
</div>

<style>
  button {
    margin-block: 0.5rem;
  }
</style>
