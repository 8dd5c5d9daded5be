<script lang="ts">
  import {
    Arrow,
    Drawing,
    Field,
    Label,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { limitState } from '#core/safety/limit-state.ts';
  import gravity from '#src/i18n/messages/safety/gravity-combination.ts';
  import texts from '#src/i18n/messages/safety/limit-state.ts';
  import factors from '#src/i18n/messages/safety/strength-factor.ts';
  import FailedBeam from './FailedBeam.svelte';
  import LimitStateFigure from './LimitStateFigure.svelte';

  const props: WidgetProps<typeof limitState> = $props();
  const { session, t } = startSession(limitState, () => props, texts, gravity, factors);

  const { failure } = $derived(session.solution.outputs);
  const ductile = $derived(failure === 'ductile');
</script>

<Widget headline={['safe', 'failure']}>
  {#snippet figure()}<LimitStateFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="live" />
    <Field name="dead" />
    <Field name="span" />
    <Field name="momentResistance" />
    <Field name="shearResistance" />
  {/snippet}
  <div class="wide">
    <b><Text of="limit-state.collapse" /></b>
    <Drawing label="limit-state.collapse.{failure}" height={116}>
      <FailedBeam at={[12, 34]} {ductile} />
      <Arrow from={[196, 94]} to={[196, 8]} weight={1} />
      <Arrow from={[196, 94]} to={[354, 94]} weight={1} />
      <Label at={[202, 12]} text={t('limit-state.sketchLoad')} anchor="left" small />
      <Label at={[354, 106]} text={t('limit-state.sketchSag')} anchor="right" small />
      <path
        class={['stroke', ductile ? 'thick tone-good' : 'thin dashed tone-muted']}
        d="M196 94L222 38Q226 32 236 31L330 27L338 36"
      />
      <path
        class={['stroke', ductile ? 'thin dashed tone-muted' : 'thick tone-bad']}
        d="M196 94L218 46L223 90"
      />
    </Drawing>
    <p class="note"><Text of="limit-state.collapse.{failure}" /></p>
  </div>
</Widget>
