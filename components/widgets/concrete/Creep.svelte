<script lang="ts">
  import {
    Field,
    Preset,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { message, solve } from '#core/calc/index.ts';
  import { creep } from '#core/concrete/creep.ts';
  import { CLIMATES, lectureColumn } from '#core/concrete/lecture-column.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/creep.ts';
  import CreepComparison from './CreepComparison.svelte';
  import CreepFigure from './CreepFigure.svelte';

  const props: WidgetProps<typeof creep> = $props();
  const { session } = startSession(creep, () => props, common, texts);

  const presets = CLIMATES.map((climate) => {
    const { humidity, kc } = lectureColumn[climate];
    return {
      label: message('creep.atHumidity', { humidity: { value: humidity, unit: '%' } }),
      values: solve(creep, { kc }).inputs,
    };
  });
</script>

<Widget headline={['coefficient', 'shortening']}>
  {#snippet figure()}<CreepFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Preset label="creep.example" {presets} />
    <Field name="stress" />
    <Field name="kc" />
    <Field name="ka" />
    <Field name="kb" />
    <Field name="kd" />
    <Field name="kt" />
    <Field name="fc" />
    <Field name="length" />
    <p class="note"><Text of="concrete.ownReadings" /></p>
  {/snippet}
  <CreepComparison />
</Widget>
