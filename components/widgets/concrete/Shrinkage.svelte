<script lang="ts">
  import {
    Chart,
    Field,
    sample,
    snap,
    startSession,
    Text,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { valueOf } from '#core/calc/index.ts';
  import { shrinkage, steelFactorFormula } from '#core/concrete/shrinkage.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/shrinkage.ts';
  import ShrinkageFigure from './ShrinkageFigure.svelte';

  const props: WidgetProps<typeof shrinkage> = $props();
  const { session } = startSession(shrinkage, () => props, common, texts);
  const { slider } = shrinkage.inputs.steelRatio;
  const { steelRatio } = $derived(session.solution.inputs);
  const most = $derived(Math.max(slider[1], steelRatio));
</script>

<Widget headline={['kp', 'strain', 'shortening']}>
  {#snippet figure()}<ShrinkageFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <Field name="steelRatio" />
    <Field name="basic" />
    <Field name="kb" />
    <Field name="kd" />
    <Field name="kt" />
    <Field name="length" />
    <p class="note"><Text of="concrete.ownReadings" /></p>
  {/snippet}
  <Chart
    label="shrinkage.chart"
    x={{ ...shrinkage.inputs.steelRatio, domain: [0, most] }}
    y={{ ...steelFactorFormula.result, domain: [0, 1] }}
    marks={[
      {
        kind: 'line',
        points: sample(0, most, 40, (mu) => valueOf(steelFactorFormula, { mu })),
        tone: 'imposed',
      },
      { kind: 'dots', points: [[steelRatio, session.solution.outputs.kp]], tone: 'ink' },
    ]}
    onpick={([mu]) => session.set('steelRatio', snap(mu, slider))}
  />
</Widget>
