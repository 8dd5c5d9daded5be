<script lang="ts">
  import {
    Chart,
    Choice,
    CodeTable,
    Field,
    roundUp,
    sample,
    startSession,
    Widget,
    type Mark,
    type Point,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import {
    axialRatio,
    eccentricFactorAt,
    omega,
    strengthFactor,
    strengthFactorTable,
  } from '#core/safety/strength-factor.ts';
  import texts from '#src/i18n/messages/safety/strength-factor.ts';
  import StrengthFigure from './StrengthFigure.svelte';

  const props: WidgetProps<typeof strengthFactor> = $props();
  const { session } = startSession(strengthFactor, () => props, texts);

  const { inputs, outputs } = $derived(session.solution);
  const reach = $derived(Math.max(1, roundUp(outputs.ratio)));
  const marks: Mark[] = $derived([
    {
      kind: 'line',
      points: [...sample(0, 1, 20, eccentricFactorAt), [reach, eccentricFactorAt(reach)]],
      label: 'strength-factor.curve',
    },
    inputs.action === 'eccentric'
      ? {
          kind: 'dots',
          points: [[Math.max(0, outputs.ratio), outputs.omega]],
          tone: 'live',
          label: 'strength-factor.yours',
        }
      : {
          kind: 'rule',
          y: outputs.omega,
          tone: 'live',
          label: `strength-factors.${inputs.action}`,
        },
  ]);

  function pick([ratio]: Point): void {
    const axial = Math.round(Math.min(ratio, 1) * outputs.concreteCapacity);
    session.update({
      action: 'eccentric',
      axial: Math.min(axial, strengthFactor.inputs.axial.max),
    });
  }
</script>

<Widget headline={['omega']}>
  {#snippet figure()}<StrengthFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Choice name="action" />
    <Field name="axial" />
    <Field name="fc" />
    <Field name="area" />
  {/snippet}
  <Chart
    label="strength-factor.chart"
    x={{ ...axialRatio, domain: [0, reach] }}
    y={{ ...omega, domain: [0.6, 0.95] }}
    {marks}
    onpick={pick}
  />
  <CodeTable table={strengthFactorTable} active={[inputs.action]} />
</Widget>
