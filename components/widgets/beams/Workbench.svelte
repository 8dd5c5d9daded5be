<script lang="ts">
  import {
    Choice,
    Disclosure,
    Field,
    List,
    Options,
    Preset,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { item, type Pattern } from '#core/beams/beam.ts';
  import { continuousBeam } from '#core/beams/continuous-beam.ts';
  import { momentAt } from '#core/beams/span.ts';
  import beamTexts from '#src/i18n/messages/beams/beam.ts';
  import texts from '#src/i18n/messages/beams/workbench.ts';
  import { untrack } from 'svelte';
  import BeamFigure, { VIEWS, type View } from './BeamFigure.svelte';
  import { criticalSections, type Critical } from './critical-sections.ts';
  import PatternTable from './PatternTable.svelte';
  import ReactionFigure from './ReactionFigure.svelte';
  import SpanEditor from './SpanEditor.svelte';
  import { presets } from './workbench-presets.ts';
  import WorkbenchGestures from './WorkbenchGestures.svelte';
  import WorkbenchTables from './WorkbenchTables.svelte';

  const props: WidgetProps<typeof continuousBeam> & { view?: View } = $props();
  const { session } = startSession(continuousBeam, () => props, beamTexts, texts);

  let view: View = $state(untrack(() => props.view ?? 'moment'));
  let wantedSpan = $state(0);
  let wantedSection = $state('B');

  const { beam, analysis, envelope } = $derived(session.solution.details);
  const { rigidity } = $derived(session.solution.inputs);
  const span = $derived(Math.min(wantedSpan, session.values.spans.length - 1));
  const sections = $derived(criticalSections(beam, envelope));
  const critical = $derived(sections.find(({ id }) => id === wantedSection) ?? item(sections, 0));
  const now = $derived(momentAt(item(analysis.spans, critical.section.span), critical.section.at));
  const governs = $derived(Math.abs(now - critical.value) <= 1e-9 * (1 + Math.abs(now)));
  const moment = (value: number): { value: number; unit: 'kN.m' } => ({
    value: Number(value.toFixed(9)),
    unit: 'kN.m',
  });

  const headline = $derived(
    view === 'envelope'
      ? ['envelopeHogging', 'envelopeSagging', 'envelopeShear']
      : ['hogging', 'sagging', 'shear'],
  );

  function load(pattern: Pattern): void {
    const flags = session.values.spans.map((_, at) => [`spans.${at}.loaded`, pattern.includes(at)]);
    session.update(Object.fromEntries(flags));
  }

  function tap(tapped: number): void {
    wantedSpan = tapped;
    session.set(`spans.${tapped}.loaded`, !analysis.pattern.includes(tapped));
  }

  function explain({ id, pattern }: Critical): void {
    [wantedSection, view] = [id, 'influence'];
    load(pattern);
  }

  /** A drawing that is out of date may show spans and loads that the fields no longer have. */
  const inStep = $derived(
    session.values.spans.length === beam.spans.length &&
      session.values.points.length === beam.points.length,
  );
</script>

<Widget {headline}>
  {#snippet figure()}
    <BeamFigure
      {beam}
      {view}
      pattern={analysis.pattern}
      section={critical.section}
      {rigidity}
      known={{ analysis, envelope }}
      reactions
    >
      {#snippet children(stage)}
        {#if inStep}
          <WorkbenchGestures
            {beam}
            pattern={analysis.pattern}
            {stage}
            editor={session}
            ontap={tap}
          />
        {/if}
      {/snippet}
    </BeamFigure>
  {/snippet}
  {#snippet controls()}
    <Options
      label="beam.view"
      options={VIEWS.map((value) => ({ value, label: `beam.view.${value}` }))}
      menu={false}
      bind:value={view}
    />
    <p class="note"><Text of="beam.view.{view}.note" /></p>
    {#if view === 'influence' || view === 'envelope'}
      <Options
        label="beam.section"
        options={sections.map(({ id, label }) => ({ value: id, label }))}
        menu
        bind:value={() => critical.id, (id) => (wantedSection = id)}
      />
      <Later of={{ governs, now: moment(now), worst: moment(critical.value) }} brisk>
        {#snippet children({ governs, ...params })}
          <p role="status" data-governs={governs}>
            <Text of={governs ? 'beam.governs' : 'beam.notYet'} {params} />
          </p>
        {/snippet}
      </Later>
      <button type="button" onclick={() => explain(critical)}><Text of="beam.showWorst" /></button>
    {/if}
    <SpanEditor editor={session} {span} onselect={(next) => (wantedSpan = next)} />
    <List
      name="points"
      add="beam.addPoint"
      fresh={() => ({ span: span + 1, at: item(session.values.spans, span).length / 2 })}
    >
      {#snippet children(path)}
        {#each ['span', 'at', 'dead', 'live'] as name (name)}
          <Field name="{path}.{name}" compact />
        {/each}
      {/snippet}
    </List>
    <Choice name="left" />
    <Choice name="right" />
    <Field name="redistribution" />
    <Field name="rigidity" compact />
    <Preset label="beam.preset" {presets} />
  {/snippet}
  <Later of={{ analysis, sections, count: beam.spans.length }}>
    {#snippet children({ analysis, sections, count })}
      <ReactionFigure {analysis} {rigidity} />
      <PatternTable
        {sections}
        {count}
        current={governs ? critical.id : undefined}
        onpick={explain}
      />
    {/snippet}
  </Later>
  <Disclosure summary="beam.tables" of={session.solution.details} open={props.page}>
    {#snippet children(details)}<WorkbenchTables {details} />{/snippet}
  </Disclosure>
</Widget>
