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
  import texts from '#src/i18n/messages/actions/layers.ts';
  import materials from '#src/i18n/messages/actions/unit-weights.ts';
  import { tabulated, weightFor } from './layer-weights.ts';
  import LayersFigure from './LayersFigure.svelte';

  const props: WidgetProps<typeof layers> = $props();
  const { session } = startSession(layers, () => props, texts, materials);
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
      {#snippet children(path)}
        {@const material = session.get(`${path}.material`) as string | undefined}
        {@const range = tabulated(material)}
        <Choice name="{path}.material" also={(next) => weightFor(path, next)} />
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
