<script lang="ts">
  import {
    Chart,
    Field,
    Preset,
    roundUp,
    sample,
    startSession,
    Widget,
    type Mark,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { message } from '#core/calc/message.ts';
  import {
    PRINTED_PERCENT,
    USUAL_PERCENT,
    directionCombination,
    effectAtAngle,
  } from '#core/safety/direction-combination.ts';
  import texts from '#src/i18n/messages/safety/direction-combination.ts';
  import DirectionFigure from './DirectionFigure.svelte';

  const props: WidgetProps<typeof directionCombination> = $props();
  const { session } = startSession(directionCombination, () => props, texts);

  const presets = Object.entries({ printed: PRINTED_PERCENT, usual: USUAL_PERCENT }).map(
    ([name, percent]) => ({
      label: message(`direction-combination.${name}`, { percent: { value: percent, unit: '%' } }),
      values: { percent },
    }),
  );

  const { inputs, outputs } = $derived(session.solution);
  const marks: Mark[] = $derived([
    {
      kind: 'line',
      points: sample(0, 180, 180, (angle) => Math.abs(effectAtAngle(inputs.x, inputs.y, angle))),
      tone: 'quake',
      label: 'direction-combination.atAngle',
    },
    {
      kind: 'rule',
      y: outputs.percentageRule,
      dash: 'solid',
      tone: 'ink',
      label: 'direction-combination.percentageRule',
    },
    { kind: 'rule', y: outputs.srss, label: 'direction-combination.srss' },
    {
      kind: 'dots',
      points: [
        [0, Math.abs(inputs.x)],
        [90, Math.abs(inputs.y)],
      ],
      tone: 'quake',
      hollow: true,
      label: 'direction-combination.oneDirection',
    },
  ]);
</script>

<Widget headline={['oneDirection', 'srss', 'percentageRule']}>
  {#snippet figure()}<DirectionFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="x" />
    <Field name="y" />
    <Preset label="direction-combination.rule" {presets} />
    <Field name="percent" />
  {/snippet}
  <Chart
    label="direction-combination.chart"
    x={{
      key: 'direction-combination.angle',
      unit: 'deg',
      domain: [0, 180],
      ticks: [0, 45, 90, 135, 180],
    }}
    y={{
      key: 'direction-combination.force',
      unit: 'kN',
      domain: [0, roundUp(Math.max(outputs.percentageRule, outputs.srss))],
    }}
    {marks}
  />
</Widget>
