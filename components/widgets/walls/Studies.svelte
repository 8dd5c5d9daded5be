<script lang="ts">
  import {
    Choice,
    Flag,
    Later,
    Options,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { toQuery } from '#components/kit/query.ts';
  import { caseLabel, wallStudy } from '#core/walls/study.ts';
  import ductility from '#src/i18n/messages/walls/ductility.ts';
  import reinforcement from '#src/i18n/messages/walls/reinforcement.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import texts from '#src/i18n/messages/walls/studies.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import StudyCurves from './StudyCurves.svelte';
  import StudyFigure from './StudyFigure.svelte';
  import StudyTable from './StudyTable.svelte';
  import WallSection from './WallSection.svelte';

  const props: WidgetProps<typeof wallStudy> = $props();
  const { session, t } = startSession(
    wallStudy,
    () => props,
    section,
    ductility,
    reinforcement,
    texts,
  );
  const {
    study: { varies },
    cases,
  } = $derived(session.solution.details);
  let wanted = $state<number>();
  const chosen = $derived(cases.find(({ value }) => value === wanted) ?? cases[0]);
</script>

<Widget headline={['firstDuctility', 'lastDuctility', 'strengthGain']}>
  {#snippet figure()}
    <StudyFigure {varies} {cases} {chosen} onchoose={(value) => (wanted = value)} />
    {#if chosen}<WallSection wall={chosen.solution.details.wall} />{/if}
  {/snippet}
  {#snippet controls()}
    <Choice name="study" />
    <Choice name="ultimate" />
    <Flag name="paperYield" />
    {#if session.values.study === 'axial'}<Flag name="inferredLoad" />{/if}
    <Options
      label="wall.caseShown"
      options={cases.map(({ value }) => ({
        value: String(value),
        label: caseLabel(varies, value),
      }))}
      bind:value={() => String(chosen?.value), (value) => (wanted = Number(value))}
      menu
    />
    {#if chosen}
      <a
        href={pageHref(t.lang, `tools/${chosen.solution.calculator.id}`) +
          toQuery(chosen.solution.inputs)}
      >
        <Text of="wall.openCase" />
      </a>
    {/if}
  {/snippet}
  <Later of={{ varies, cases, chosen }}>
    {#snippet children(shown)}<StudyCurves {...shown} />{/snippet}
  </Later>
  <Later of={{ varies, cases, chosen }}>
    {#snippet children(shown)}<StudyTable {...shown} />{/snippet}
  </Later>
</Widget>
