<!-- @component The code's tables that a problem needs, with no row picked out. -->
<script lang="ts">
  import CodeTable from '#components/kit/CodeTable.svelte';
  import Text from '#components/kit/Text.svelte';
  import { workOut, type Generator, type Givens } from '#core/problems/generator.ts';

  const { source, given }: { source: Generator; given: Givens } = $props();
  const tables = $derived([...workOut(source, given, {}).tables]);
  let open = $state(false);
</script>

{#if tables.length}
  <details class="disclosure" bind:open>
    <summary><Text of="practice.tables" /></summary>
    {#if open}
      {#each tables as table (table.id)}<CodeTable {table} />{/each}
    {/if}
  </details>
{/if}
