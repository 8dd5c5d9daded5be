<script lang="ts">
  import {
    Choice,
    CodeTable,
    Field,
    Later,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { occupancyLoad, occupancyTable } from '#core/actions/occupancy.ts';
  import { rowOf } from '#core/calc/table.ts';
  import texts from '#src/i18n/messages/actions/occupancy.ts';
  import OccupancyFigure from './OccupancyFigure.svelte';

  const props: WidgetProps<typeof occupancyLoad> = $props();
  const { session } = startSession(occupancyLoad, () => props, texts);
  const row = $derived(rowOf(occupancyTable, session.values.occupancy));
  const rowsOf = (wanted?: string): string[] =>
    occupancyTable.rows.filter(({ group }) => group === wanted).map(({ id }) => id);
  /** A field that holds a fault stays in sight even when its row is no longer chosen. */
  const needs = (name: string, note: string): boolean =>
    row.note === note || !!session.drafts[name]?.fault;
</script>

<Widget headline={['load']}>
  {#snippet figure()}<OccupancyFigure load={session.solution.outputs.load} />{/snippet}
  {#snippet controls()}
    <Choice name="occupancy" table={occupancyTable} />
    <div hidden={!needs('assessed', 'least')}><Field name="assessed" /></div>
    <div hidden={!needs('typicalFloor', 'typical-floor')}><Field name="typicalFloor" /></div>
    <Later of={row}>
      {#snippet children({ id, group })}
        <CodeTable
          table={occupancyTable}
          active={[id]}
          only={props.page ? undefined : rowsOf(group)}
        />
      {/snippet}
    </Later>
  {/snippet}
</Widget>
