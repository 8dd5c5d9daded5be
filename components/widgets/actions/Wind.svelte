<script lang="ts">
  import {
    Choice,
    CodeTable,
    Disclosure,
    Field,
    Preset,
    rowsInUse,
    Later,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { shapeTable, siteTable } from '#core/actions/wind-pressure.ts';
  import { designSpeedTable, stationTable, zoneTable } from '#core/actions/wind-speed.ts';
  import { wind } from '#core/actions/wind.ts';
  import { numberAt, type Table } from '#core/calc/table.ts';
  import texts from '#src/i18n/messages/actions/wind.ts';
  import WindFigure from './WindFigure.svelte';
  import WindFloors from './WindFloors.svelte';

  const props: WidgetProps<typeof wind> = $props();
  const { session } = startSession(wind, () => props, texts);

  const gustTables: Table[] = [stationTable, zoneTable];
  const places = gustTables.flatMap((table) =>
    table.rows.map(({ id }) => ({
      label: `${table.id}.${id}`,
      group: table.id,
      values: { gust: numberAt(table, id, 'gust') },
    })),
  );
</script>

<Widget headline={['topPressure', 'baseShear', 'overturning']}>
  {#snippet figure()}<WindFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="height" />
    <Field name="width" />
    <Preset label="wind.place" presets={places} />
    <Field name="gust" />
    <Field name="sides" />
    <Choice name="site" />
    <Field name="storeyHeight" />
  {/snippet}
  <Later of={session.solution}>
    {#snippet children(solution)}
      <WindFloors {solution} />
    {/snippet}
  </Later>
  <Disclosure summary="widget.tables" of={session.solution} open={props.page}>
    {#snippet children({ inputs, steps })}
      {#each gustTables as table (table.id)}
        <CodeTable
          {table}
          active={[table.rows.find(({ cells }) => cells.gust === inputs.gust)?.id]}
        />
      {/each}
      {#each [designSpeedTable, shapeTable, siteTable] as table (table.id)}
        <CodeTable {table} active={rowsInUse(steps, table)} />
      {/each}
    {/snippet}
  </Disclosure>
</Widget>
