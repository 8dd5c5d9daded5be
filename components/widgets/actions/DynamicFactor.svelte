<script lang="ts">
  import {
    Chart,
    Field,
    Flag,
    roundUp,
    sample,
    startSession,
    Widget,
    type Mark,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { dynamicFactor, dynamicFactorFormula } from '#core/actions/dynamic-factor.ts';
  import { valueOf, variable } from '#core/calc/index.ts';
  import texts from '#src/i18n/messages/actions/dynamic-factor.ts';
  import DynamicFigure from './DynamicFigure.svelte';

  const props: WidgetProps<typeof dynamicFactor> = $props();
  const { session } = startSession(dynamicFactor, () => props, texts);
  const ratioAxis = variable('dynamic-factor.ratio', 'G/P');
  const y = { ...dynamicFactor.outputs.factor, domain: [1, 2] } as const;

  const { inputs, outputs } = $derived(session.solution);
  const ratio = $derived(inputs.dead / inputs.live);
  const longest = $derived(Math.max(20, roundUp(inputs.length)));
  const heaviest = $derived(Math.max(4, roundUp(ratio)));

  function marks(end: number, at: number, factor: (x: number) => number): Mark[] {
    return [
      {
        kind: 'line',
        points: sample(0, end, 60, factor),
        tone: 'live',
        label: 'dynamic-factor.formula',
      },
      { kind: 'dots', points: [[at, outputs.factor]], label: 'dynamic-factor.yours' },
    ];
  }
</script>

<Widget headline={['factor', 'load']}>
  {#snippet figure()}<DynamicFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="length" />
    <Field name="dead" />
    <Field name="live" />
    <Flag name="lift" />
  {/snippet}
  <Chart
    label="dynamic-factor.byLength"
    x={{ ...dynamicFactor.inputs.length, domain: [0, longest] }}
    {y}
    marks={marks(longest, inputs.length, (L) =>
      valueOf(dynamicFactorFormula, { L, G: ratio, P: 1 }),
    )}
  />
  <Chart
    label="dynamic-factor.byRatio"
    x={{ ...ratioAxis, domain: [0, heaviest] }}
    {y}
    marks={marks(heaviest, ratio, (G) =>
      valueOf(dynamicFactorFormula, { L: inputs.length, G, P: 1 }),
    )}
  />
</Widget>
