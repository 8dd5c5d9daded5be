<script lang="ts">
  import {
    CodeTable,
    Disclosure,
    Field,
    Flag,
    Quantity,
    startSession,
    Text,
    UnitLabel,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { liveLoadReduction, reductionTable } from '#core/actions/live-load-reduction.ts';
  import texts from '#src/i18n/messages/actions/live-load-reduction.ts';
  import TakeDownFigure from './TakeDownFigure.svelte';

  const props: WidgetProps<typeof liveLoadReduction> = $props();
  const { session } = startSession(liveLoadReduction, () => props, texts);
  const { inputs, outputs, details } = $derived(session.solution);
</script>

<Widget headline={['total', 'unreduced', 'saving']}>
  {#snippet figure()}<TakeDownFigure slabs={details.slabs} />{/snippet}
  {#snippet controls()}
    <Field name="levels" />
    <Flag name="residential" />
    <div role="status">
      {#if !outputs.reduced}
        <p class="warning">
          <Text of="live-load-reduction.{inputs.residential ? 'tooLow' : 'notResidential'}" />
        </p>
      {/if}
    </div>
    <Field name="floorLive" />
    <Field name="roofLive" />
    <Field name="area" />
  {/snippet}
  <Disclosure summary={reductionTable.id} of={details.slabs} open={props.page}>
    {#snippet children(slabs)}
      <CodeTable table={reductionTable} active={slabs.map((slab) => slab.row)} />
    {/snippet}
  </Disclosure>
  <Disclosure summary="live-load-reduction.takeDown" of={details.slabs}>
    {#snippet children(slabs)}
      <table class="code-table">
        <thead>
          <tr>
            <th scope="col"><Text of="live-load-reduction.slab" /></th>
            <th scope="col"><Text of="reduction-factors.factor" /></th>
            {#each ['share', 'force', 'unreduced'] as column (column)}
              <th scope="col">
                <Text of="live-load-reduction.{column}" /> <small><UnitLabel unit="kN" /></small>
              </th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each slabs as slab, index (index)}
            <tr>
              <th scope="row">
                {#if index}{slabs.length - index}{:else}<Text of="live-load-reduction.roof" />{/if}
              </th>
              <td><Quantity value={slab.factor} /></td>
              {#each [slab.load, slab.force, slab.unreducedForce] as value, column (column)}
                <td><Quantity {value} unit="kN" bare /></td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    {/snippet}
  </Disclosure>
</Widget>
