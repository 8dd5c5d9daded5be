<script lang="ts">
  import {
    Field,
    Flag,
    List,
    Preset,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { numberAt, rowIds, type Table } from '#core/calc/table.ts';
  import { combinations } from '#core/safety/combinations.ts';
  import { EFFECTS } from '#core/safety/factored-sum.ts';
  import {
    addedLoadTable,
    liveShareTable,
    snowShareTable,
  } from '#core/safety/seismic-combinations.ts';
  import texts from '#src/i18n/messages/safety/combinations.ts';
  import gravity from '#src/i18n/messages/safety/gravity-combination.ts';
  import CombinationsChart from './CombinationsChart.svelte';
  import CombinationsFigure from './CombinationsFigure.svelte';
  import CombinationsTable from './CombinationsTable.svelte';

  const props: WidgetProps<typeof combinations> = $props();
  const { session } = startSession(combinations, () => props, texts, gravity);

  const SHARES: [name: string, table: Table][] = [
    ['f1', liveShareTable],
    ['f2', snowShareTable],
  ];
</script>

<Widget headline={['min', 'max']}>
  {#snippet figure()}
    <CombinationsFigure solution={session.solution} />
    <CombinationsChart solution={session.solution} />
  {/snippet}
  {#snippet controls()}
    <Field name="seismic" />
    <Field name="dead" />
    <Field name="live" />
    <Field name="snow" />
    <p class="note"><Text of="combinations.unitNote" /></p>
    <details class="disclosure" open={props.page}>
      <summary><Text of="combinations.seismicFactors" /></summary>
      <div class="group">
        <Field name="ca" />
        <Field name="importance" />
        <Field name="rho" />
        {#each SHARES as [name, table] (name)}
          <Preset
            label="{table.id}.heading"
            presets={rowIds(table).map((id) => ({
              label: `${table.id}.${id}`,
              values: { [name]: numberAt(table, id, name) },
            }))}
          />
          <Field {name} compact />
        {/each}
        <Flag name="special" />
        <Field name="overstrength" />
      </div>
    </details>
    <details class="disclosure" open={props.page}>
      <summary><Text of="combinations.addedLoads" /></summary>
      <div class="group">
        {#each rowIds(addedLoadTable) as name (name)}<Field {name} compact />{/each}
      </div>
    </details>
    <details class="disclosure" open={props.page}>
      <summary><Text of="combinations.own" /></summary>
      <div class="group">
        <p class="note"><Text of="combinations.ownNote" /></p>
        <Field name="wind" compact />
        <List name="own" add="combinations.addOwn" fresh={() => ({ dead: 1 })}>
          {#snippet children(path)}
            {#each EFFECTS as name (name)}<Field name="{path}.{name}" compact />{/each}
          {/snippet}
        </List>
      </div>
    </details>
  {/snippet}
  <Later of={session.solution}>
    {#snippet children(solution)}
      <CombinationsTable {solution} />
    {/snippet}
  </Later>
</Widget>

<style>
  .group {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.55rem;
  }
</style>
