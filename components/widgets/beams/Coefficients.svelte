<script lang="ts">
  import {
    Choice,
    CodeTable,
    Disclosure,
    Field,
    Flag,
    List,
    Options,
    rowsInUse,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import {
    aciMomentTable,
    aciShearTable,
    syrianCoefficientTable,
  } from '#core/beams/coefficient-rules.ts';
  import { beamCoefficients } from '#core/beams/coefficients.ts';
  import { envelopeOf, values } from '#core/beams/envelope.ts';
  import { message } from '#core/calc/message.ts';
  import beamTexts from '#src/i18n/messages/beams/beam.ts';
  import texts from '#src/i18n/messages/beams/coefficients.ts';
  import BeamFigure from './BeamFigure.svelte';
  import CoefficientTables from './CoefficientTables.svelte';
  import Conditions from './Conditions.svelte';
  import { moveNode } from './edits.ts';
  import { coefficientLevels } from './levels.ts';
  import NodeHandles from './NodeHandles.svelte';

  const props: WidgetProps<typeof beamCoefficients> = $props();
  const { session } = startSession(beamCoefficients, () => props, beamTexts, texts);
  const { inputs, details } = $derived(session.solution);

  const reductions = [0, 15, 20, 25].map((value) => ({
    value: String(value),
    label: message('beam.name', { name: { value, unit: '%' } }),
  }));
  let reduction = $state('0');
  const beam = $derived({ ...details.beam, redistribution: Number(reduction) });
  const envelope = $derived(envelopeOf(beam));
  const levels = $derived(
    coefficientLevels(beam, envelope, values(details.supportMoments), values(details.spanMoments)),
  );
</script>

<Widget headline={['hogging', 'sagging', 'valid']}>
  {#snippet figure()}
    <BeamFigure {beam} view="envelope" {levels} known={{ envelope }}>
      {#snippet children(stage)}
        <NodeHandles spans={beam.spans} {stage} onmove={(node, x) => moveNode(session, node, x)} />
      {/snippet}
    </BeamFigure>
  {/snippet}
  {#snippet controls()}
    <p class="note"><Text of="beam.levels" /></p>
    <Choice name="supportSpan" />
    <Options label="beam-coefficients.reduction" options={reductions} bind:value={reduction} />
    <Field name="dead" />
    <Field name="live" />
    <List name="spans" add="beam.addSpan" fresh={() => ({ ...session.values.spans.at(-1) })}>
      {#snippet children(path)}<Field name="{path}.length" compact />{/snippet}
    </List>
    <Choice name="ends" />
    {#if inputs.ends !== 'unrestrained'}
      <p class="note"><Text of="beam-coefficients.pinnedModel" /></p>
    {/if}
    <Flag name="uniform" />
    <Flag name="prismatic" />
  {/snippet}
  <Later of={{ details, beam }}>
    {#snippet children({ details, beam })}
      <Conditions verdicts={details.verdicts} />
      <div><CoefficientTables {details} {beam} /></div>
    {/snippet}
  </Later>
  <Disclosure summary="beam-coefficients.tables" of={session.solution} open={props.page}>
    {#snippet children({ steps })}
      {#each [syrianCoefficientTable, aciMomentTable, aciShearTable] as table (table.id)}
        <CodeTable {table} active={rowsInUse(steps, table)} />
      {/each}
    {/snippet}
  </Disclosure>
</Widget>
