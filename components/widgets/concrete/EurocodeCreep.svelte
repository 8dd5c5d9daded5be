<script lang="ts">
  import {
    Field,
    Preset,
    Later,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { message } from '#core/calc/index.ts';
  import { eurocodeCreep } from '#core/concrete/eurocode-creep.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import creepTexts from '#src/i18n/messages/concrete/creep.ts';
  import texts from '#src/i18n/messages/concrete/eurocode-creep.ts';
  import AgedMember from './AgedMember.svelte';
  import CreepTrend from './CreepTrend.svelte';
  import { lectureReadings } from './lecture-readings.ts';
  import StrainHistory from './StrainHistory.svelte';

  const props: WidgetProps<typeof eurocodeCreep> = $props();
  const { session } = startSession(eurocodeCreep, () => props, common, creepTexts, texts);

  const presets = lectureReadings.map(({ inputs }) => ({
    label: message('creep.atHumidity', { humidity: { value: inputs.humidity, unit: '%' } }),
    values: inputs,
  }));
</script>

<Widget headline={['coefficient', 'shrinkage']}>
  {#snippet figure()}
    <StrainHistory solution={session.solution} onage={(age) => session.set('age', age)} />
  {/snippet}
  {#snippet controls()}
    <p class="note"><Text of="eurocode-creep.origin" /></p>
    <Field name="humidity" />
    <Field name="notionalSize" />
    <Field name="loadingAge" />
    <Field name="age" />
    <Field name="dryingAge" />
    <Field name="fc" />
    <Field name="stress" />
    <Preset label="creep.example" {presets} />
  {/snippet}
  <p class="note wide"><Text of="eurocode-creep.lectureStrains" /></p>
  <Later of={session.solution}>
    {#snippet children(solution)}
      <AgedMember {solution} />
      <CreepTrend {solution} />
    {/snippet}
  </Later>
</Widget>
