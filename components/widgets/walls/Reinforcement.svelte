<script lang="ts">
  import { Field, Later, startSession, Widget, type WidgetProps } from '#components/kit/index.ts';
  import { wallReinforcement } from '#core/walls/reinforcement.ts';
  import factors from '#src/i18n/messages/safety/strength-factor.ts';
  import texts from '#src/i18n/messages/walls/reinforcement.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import ArrangementZones from './ArrangementZones.svelte';
  import DecisionChart from './DecisionChart.svelte';
  import WallSection from './WallSection.svelte';

  const props: WidgetProps<typeof wallReinforcement> = $props();
  const { session } = startSession(wallReinforcement, () => props, factors, section, texts);
</script>

<Widget headline={['minRatio', 'boundarySteel', 'adequate']}>
  {#snippet figure()}
    <DecisionChart solution={session.solution} />
    <WallSection wall={session.solution.details.wall} />
  {/snippet}
  {#snippet controls()}
    <Field name="axial" />
    <Field name="moment" />
    <Field name="length" />
    <Field name="thickness" />
    <Field name="boundaryLength" />
    <Field name="ratio" />
    <Field name="fc" />
    <Field name="fy" />
  {/snippet}
  <Later of={session.solution}>
    {#snippet children(solution)}
      <ArrangementZones {solution} />
    {/snippet}
  </Later>
</Widget>
