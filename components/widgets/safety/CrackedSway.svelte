<script lang="ts">
  import { Choice, Field, startSession, Widget, type WidgetProps } from '#components/kit/index.ts';
  import { crackedSway } from '#core/safety/cracked-sway.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import moduli from '#src/i18n/messages/concrete/elastic-moduli.ts';
  import stiffness from '#src/i18n/messages/safety/member-stiffness.ts';
  import texts from '#src/i18n/messages/safety/cracked-sway.ts';
  import CrackedSwayFigure from './CrackedSwayFigure.svelte';

  const props: WidgetProps<typeof crackedSway> = $props();
  const { session } = startSession(crackedSway, () => props, texts, common, moduli, stiffness);
</script>

<Widget headline={['grossSway', 'sway']}>
  {#snippet figure()}<CrackedSwayFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="member" />
    <Field name="height" />
    <Field name="length" />
    <Field name="thickness" />
    <Field name="force" />
    <Field name="fc" />
  {/snippet}
</Widget>
