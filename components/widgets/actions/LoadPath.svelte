<script lang="ts">
  import {
    Field,
    Options,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { loadPath } from '#core/actions/load-path.ts';
  import texts from '#src/i18n/messages/actions/load-path.ts';
  import LoadPathFigure, { STAGES, type Stage } from './LoadPathFigure.svelte';

  const props: WidgetProps<typeof loadPath> = $props();
  const { session } = startSession(loadPath, () => props, texts);
  let stage: Stage = $state('slab');
</script>

<Widget headline={['slabLoad', 'columnLoad', 'soilPressure']}>
  {#snippet figure()}<LoadPathFigure solution={session.solution} {stage} />{/snippet}
  {#snippet controls()}
    <Options
      label="load-path.stage"
      options={STAGES.map((value) => ({ value, label: `load-path.stage.${value}` }))}
      bind:value={stage}
    />
    <p role="status"><Text of="load-path.story.{stage}" /></p>
    <Field name="floors" />
    <Field name="bay" />
    <Field name="footing" />
    <Field name="dead" />
    <Field name="live" />
  {/snippet}
</Widget>
