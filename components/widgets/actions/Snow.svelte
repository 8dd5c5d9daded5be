<script lang="ts">
  import {
    Chart,
    CodeTable,
    Disclosure,
    Field,
    rowsInUse,
    sample,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { slopeTable, snow, snowTable } from '#core/actions/snow.ts';
  import { solve } from '#core/calc/index.ts';
  import texts from '#src/i18n/messages/actions/snow.ts';
  import SnowFigure from './SnowFigure.svelte';

  const props: WidgetProps<typeof snow> = $props();
  const { session } = startSession(snow, () => props, texts);
  const { max } = snow.inputs.altitude;
  /** Steps of 250 m fall on every corner of Table 6-8. */
  const flat = sample(0, max, max / 250, (altitude) => solve(snow, { altitude }).outputs.flatLoad);
  const { inputs, outputs } = $derived(session.solution);
</script>

<Widget headline={['flatLoad', 'slopeFactor', 'load']}>
  {#snippet figure()}<SnowFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="altitude" />
    <Field name="slope" />
    <Chart
      label="snow.chart"
      x={{ ...snow.inputs.altitude, domain: [0, max] }}
      y={{ key: 'snow.axis', unit: 'kN/m2', domain: [0, 7] }}
      marks={[
        { kind: 'line', points: flat, tone: 'muted', dash: 'dashed', label: 'snow.flatLoad' },
        {
          kind: 'line',
          points: flat.map(([h, load]) => [h, load * outputs.slopeFactor]),
          tone: 'snow',
          label: 'snow.load',
        },
        { kind: 'dots', points: [[inputs.altitude, outputs.load]] },
      ]}
    />
  {/snippet}
  <Disclosure summary="widget.tables" of={session.solution} open={props.page}>
    {#snippet children({ inputs: { slope }, steps })}
      <CodeTable table={snowTable} active={rowsInUse(steps, snowTable)} />
      <CodeTable table={slopeTable} active={[String(slope)]} />
    {/snippet}
  </Disclosure>
</Widget>
