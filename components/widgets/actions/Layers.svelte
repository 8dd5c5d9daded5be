<script lang="ts">
  import {
    Choice,
    CodeTable,
    Disclosure,
    Field,
    Flag,
    List,
    Quantity,
    rowsInUse,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { finishLoadTable, layers } from '#core/actions/layers.ts';
  import { unitWeightTable } from '#core/actions/unit-weights.ts';
  import { boundsAt, type Range, type Table } from '#core/calc/table.ts';
  import texts from '#src/i18n/messages/actions/layers.ts';
  import materials from '#src/i18n/messages/actions/unit-weights.ts';
  import LayersFigure from './LayersFigure.svelte';

  const props: WidgetProps<typeof layers> = $props();
  const { session } = startSession(layers, () => props, texts, materials);

  function tabulated(material = 'other'): Range | undefined {
    return material === 'other'
      ? undefined
      : boundsAt(unitWeightTable as Table, material, 'weight');
  }

  /** A new material starts at the heavy end of its range. */
  function weightFor(path: string, material: string): Record<string, number> {
    const range = tabulated(material);
    return range ? { [`${path}.unitWeight`]: range.to } : {};
  }
</script>

<Widget headline={['load', 'finishes', 'designLoad']}>
  {#snippet figure()}<LayersFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="floor" menu />
    <List
      name="layers"
      add="layers.add"
      ordered
      fresh={() => ({
        material: 'render',
        thickness: 0.02,
        unitWeight: tabulated('render')?.to,
        finish: true,
      })}
    >
      {#snippet children(path, index)}
        {@const range = tabulated(session.values.layers[index]?.material)}
        <Choice name="{path}.material" also={(material) => weightFor(path, material)} />
        <Field name="{path}.thickness" compact />
        <Field name="{path}.unitWeight" compact />
        {#if range}
          <p class="note">
            <Text of="layers.inTable" />
            <Quantity value={range.from} to={range.to} unit="kN/m3" />
          </p>
        {/if}
        <Flag name="{path}.finish" />
      {/snippet}
    </List>
  {/snippet}
  <Disclosure summary="widget.tables" of={session.solution} open={props.page}>
    {#snippet children({ inputs, steps })}
      <CodeTable table={finishLoadTable} active={rowsInUse(steps, finishLoadTable)} />
      <CodeTable table={unitWeightTable} active={inputs.layers.map((layer) => layer.material)} />
    {/snippet}
  </Disclosure>
</Widget>
