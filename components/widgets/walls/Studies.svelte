<script lang="ts">
  import {
    Chart,
    Choice,
    Flag,
    Options,
    roundUp,
    startSession,
    Text,
    Widget,
    type Mark,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { toQuery } from '#components/kit/query.ts';
  import { message } from '#core/calc/index.ts';
  import { caseLabel, wallStudy } from '#core/walls/study.ts';
  import { curvature, moment } from '#core/walls/variables.ts';
  import ductility from '#src/i18n/messages/walls/ductility.ts';
  import reinforcement from '#src/i18n/messages/walls/reinforcement.ts';
  import section from '#src/i18n/messages/walls/section.ts';
  import texts from '#src/i18n/messages/walls/studies.ts';
  import { pageHref } from '#src/i18n/routes.ts';
  import { penFor, pointOf } from './curve-marks.ts';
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
  const curves = $derived(cases.map(({ solution }) => solution.details.curve));
  const marks: Mark[] = $derived([
    ...cases.map((entry, index): Mark => ({
      kind: 'line',
      points: entry.solution.details.curve.points.map(pointOf),
      ...penFor(index),
      thin: entry !== chosen,
      label: message('wall.caseValue', { value: { value: entry.value, unit: varies.unit } }),
    })),
    {
      kind: 'dots',
      points: curves.map(({ ultimate }) => pointOf(ultimate)),
      tone: 'ink',
      hollow: true,
      label: 'wall.point.ultimate',
    },
  ]);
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
  <Chart
    label="wall.curveChart"
    x={{
      ...curvature,
      domain: [0, roundUp(Math.max(...curves.map(({ failure }) => failure.curvature)))],
    }}
    y={{ ...moment, domain: [0, roundUp(Math.max(...curves.map(({ peak }) => peak.moment)))] }}
    height={240}
    {marks}
  />
  <StudyTable {varies} {cases} {chosen} />
</Widget>
