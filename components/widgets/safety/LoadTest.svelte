<script lang="ts">
  import {
    CodeTable,
    Drawing,
    Field,
    Flag,
    Options,
    Later,
    rowsInUse,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { loadTest, recoveryTable } from '#core/safety/load-test.ts';
  import texts from '#src/i18n/messages/safety/load-test.ts';
  import LoadTestFigure from './LoadTestFigure.svelte';
  import TestedMember from './TestedMember.svelte';

  const props: WidgetProps<typeof loadTest> = $props();
  const { session } = startSession(loadTest, () => props, texts);

  const STAGES = ['makeUp', 'loaded', 'unloaded', 'again'] as const;

  let stage: (typeof STAGES)[number] = $state('loaded');
  const { inputs, outputs } = $derived(session.solution);
  const sags = $derived({
    makeUp: inputs.first,
    loaded: inputs.second,
    unloaded: inputs.first + inputs.residual,
    again: inputs.second,
  });
  const sag = $derived((24 * sags[stage]) / Math.max(12, ...Object.values(sags)));
</script>

<Widget headline={['maxDeflection', 'recovery', 'verdict']}>
  {#snippet figure()}<LoadTestFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <p class="note"><Text of="load-test.zones" /></p>
    <Field name="first" />
    <Field name="second" />
    <Field name="residual" />
    <Flag name="repeat" />
    <Flag name="distress" />
    <Field name="span" />
    <Field name="depth" />
    <Flag name="cantilever" />
    <Field name="dead" compact />
    <Field name="live" compact />
  {/snippet}
  <div>
    <Options
      label="load-test.stage"
      options={STAGES.map((value) => ({ value, label: `load-test.stage.${value}` }))}
      bind:value={stage}
    />
    <Drawing label="load-test.member" height={152}>
      <TestedMember
        {sag}
        loaded={stage === 'loaded' || stage === 'again'}
        cantilever={inputs.cantilever}
      />
    </Drawing>
    <p role="status">
      <Text
        of="load-test.told.{stage}"
        params={{ load: { value: outputs.testLoad, unit: 'kN/m2' } }}
      />
    </p>
  </div>
  <Later of={session.solution}>
    {#snippet children({ steps })}
      <CodeTable table={recoveryTable} active={rowsInUse(steps, recoveryTable)} />
    {/snippet}
  </Later>
</Widget>
