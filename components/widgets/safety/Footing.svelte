<script lang="ts">
  import {
    CodeTable,
    Field,
    Flag,
    rowsInUse,
    Later,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { footing, soilFactorTable } from '#core/safety/footing.ts';
  import texts from '#src/i18n/messages/safety/footing.ts';
  import FootingChart from './FootingChart.svelte';
  import FootingFigure from './FootingFigure.svelte';

  const props: WidgetProps<typeof footing> = $props();
  const { session } = startSession(footing, () => props, texts);
</script>

<Widget headline={['maxStress', 'limit', 'accepted']}>
  {#snippet figure()}<FootingFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="moment" />
    <Field name="axial" />
    <Field name="length" />
    <Field name="width" />
    <Field name="allowable" />
    <Flag name="interpolate" />
  {/snippet}
  <Later of={session.solution}>
    {#snippet children(solution)}
      <FootingChart {solution} />
      <CodeTable table={soilFactorTable} active={rowsInUse(solution.steps, soilFactorTable)} />
    {/snippet}
  </Later>
</Widget>
