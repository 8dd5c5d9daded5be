<script lang="ts">
  import {
    CodeTable,
    Field,
    Later,
    rowsInUse,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { allowableStress, stressIncreaseTable } from '#core/safety/allowable-stress.ts';
  import texts from '#src/i18n/messages/safety/allowable-stress.ts';
  import AllowableFigure from './AllowableFigure.svelte';

  const props: WidgetProps<typeof allowableStress> = $props();
  const { session } = startSession(allowableStress, () => props, texts);
</script>

<Widget headline={['total', 'increase', 'accepted']}>
  {#snippet figure()}<AllowableFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="basic" />
    <Field name="wind" />
    <Field name="imposed" />
    <Field name="allowable" />
    <p class="note"><Text of="allowable-stress.note" /></p>
  {/snippet}
  <Later of={session.solution}>
    {#snippet children({ steps })}
      <CodeTable
        table={stressIncreaseTable}
        active={['neither', ...rowsInUse(steps, stressIncreaseTable)]}
      />
    {/snippet}
  </Later>
</Widget>
