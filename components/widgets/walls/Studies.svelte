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
  import { solve } from '#core/calc/calculator.ts';
  import { wallDuctility } from '#core/walls/ductility.ts';
  import { caseValues, STUDIES, type Study } from '#core/walls/study-walls.ts';
  import { caseLabel, wallStudy } from '#core/walls/study.ts';
  import ductility from '#src/i18n/messages/walls/ductility.ts';
  import reinforcement from '#src/i18n/messages/walls/reinforcement.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import texts from '#src/i18n/messages/walls/studies.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { onMount } from 'svelte';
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

  // Surveys every wall in spare moments, so that no choice of study waits for the solver.
  onMount(() => {
    const waiting = Object.values<Study>(STUDIES).flatMap((study) =>
      study.values.map((value) => () => solve(wallDuctility, caseValues(study, value))),
    );
    const next = (): void => {
      waiting.shift()?.();
      if (waiting.length) window.requestIdleCallback?.(next);
    };
    window.requestIdleCallback?.(next);
    return () => (waiting.length = 0);
  });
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
    <!-- It keeps its room, so that the page under it holds still from one study to the next. -->
    <div style:visibility={session.values.study === 'axial' ? undefined : 'hidden'}>
      <Flag name="inferredLoad" />
    </div>
  {/snippet}
  <Later of={{ varies, cases, chosen }}>
    {#snippet children(shown)}<StudyCurves {...shown} />{/snippet}
  </Later>
  <Later of={{ varies, cases, chosen }}>
    {#snippet children(shown)}<StudyTable {...shown} />{/snippet}
  </Later>
</Widget>
