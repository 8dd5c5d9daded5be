<script lang="ts">
  import {
    Choice,
    CodeTable,
    Field,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { crackedSection, modularRatioTable } from '#core/safety/cracked-section.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import moduli from '#src/i18n/messages/concrete/elastic-moduli.ts';
  import texts from '#src/i18n/messages/safety/cracked-section.ts';
  import CrackedSectionFigure from './CrackedSectionFigure.svelte';

  const props: WidgetProps<typeof crackedSection> = $props();
  const { session } = startSession(crackedSection, () => props, texts, common, moduli);

  const { check } = $derived(session.values);
</script>

<Widget headline={['neutralAxis', 'concreteStress', 'steelStress']}>
  {#snippet figure()}<CrackedSectionFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="check" menu />
    <Field name="steel" />
    <Field name="moment" />
    <Field name="depth" />
    <Field name="width" />
    <Field name="fc" />
    {#each [['steelModulus', 'deflection'], ['reducedRatio', 'reduced']] as const as [name, usedBy] (name)}
      <div hidden={check !== usedBy && !session.drafts[name]?.fault}><Field {name} /></div>
    {/each}
  {/snippet}
  <CodeTable table={modularRatioTable} active={[check]} />
</Widget>
