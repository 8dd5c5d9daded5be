<script lang="ts">
  import {
    Chart,
    Field,
    roundUp,
    sample,
    startSession,
    Widget,
    type WidgetProps,
  } from '#components/kit/index.ts';
  import { valueOf } from '#core/calc/index.ts';
  import { torsionConstant, torsionConstantFormula } from '#core/concrete/torsion-constant.ts';
  import common from '#src/i18n/messages/concrete/common.ts';
  import texts from '#src/i18n/messages/concrete/torsion-constant.ts';
  import TorsionFigure from './TorsionFigure.svelte';

  const props: WidgetProps<typeof torsionConstant> = $props();
  const { session } = startSession(torsionConstant, () => props, common, texts);
  const { width, depth } = $derived(session.solution.inputs);

  function gain(b: number, h: number): number {
    const J = valueOf(torsionConstantFormula, { x: Math.min(b, h), y: Math.max(b, h) });
    return J / session.solution.outputs.constant;
  }

  const most = $derived(roundUp(Math.max(gain(2 * width, depth), gain(width, 2 * depth))));
</script>

<Widget headline={['constant']}>
  {#snippet figure()}<TorsionFigure {width} {depth} />{/snippet}
  {#snippet controls()}
    <Field name="width" />
    <Field name="depth" />
    <Chart
      label="torsion-constant.chart"
      x={{ key: 'torsion-constant.sideGain', unit: '', domain: [0.5, 2], ticks: [0.5, 1, 1.5, 2] }}
      y={{ key: 'torsion-constant.gain', unit: '', domain: [0, most] }}
      marks={[
        {
          kind: 'line',
          points: sample(0.5, 2, 30, (k) => gain(k * width, depth)),
          label: 'torsion-constant.wider',
        },
        {
          kind: 'line',
          points: sample(0.5, 2, 30, (k) => gain(width, k * depth)),
          tone: 'dead',
          dash: 'dashed',
          label: 'torsion-constant.deeper',
        },
        { kind: 'dots', points: [[1, 1]], tone: 'ink', label: 'torsion-constant.yours' },
      ]}
    />
  {/snippet}
</Widget>
