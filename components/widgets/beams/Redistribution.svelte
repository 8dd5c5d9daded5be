<script lang="ts">
  import {
    Chart,
    Field,
    roundUp,
    sample,
    startSession,
    Text,
    Widget,
  } from '#components/kit/index.ts';
  import type { WidgetProps } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { envelopeOf } from '#core/beams/envelope.ts';
  import { MOST_REDISTRIBUTION } from '#core/beams/redistribution-rule.ts';
  import { redistribution } from '#core/beams/redistribution.ts';
  import { percent } from '#core/beams/variables.ts';
  import beamTexts from '#src/i18n/messages/beams/beam.ts';
  import texts from '#src/i18n/messages/beams/redistribution.ts';
  import RedistributionFigure from './RedistributionFigure.svelte';

  const props: WidgetProps<typeof redistribution> = $props();
  const { session } = startSession(redistribution, () => props, beamTexts, texts);
  const { outputs, details } = $derived(session.solution);

  const curve = (of: 'supportMin' | 'spanMax'): ReturnType<typeof sample> =>
    sample(0, MOST_REDISTRIBUTION, 6, (share) =>
      Math.abs(item(envelopeOf({ ...details.beam, redistribution: share })[of], 1).value),
    );
</script>

<Widget headline={['percent', 'supportMoment', 'spanMoment']}>
  {#snippet figure()}<RedistributionFigure solution={session.solution} />{/snippet}
  {#snippet controls()}
    <p class="note"><Text of="redistribution.legend" /></p>
    {#each Object.keys(redistribution.inputs) as name (name)}<Field {name} />{/each}
  {/snippet}
  <Chart
    label="redistribution.chart"
    x={{ ...percent, domain: [0, MOST_REDISTRIBUTION] }}
    y={{
      key: 'redistribution.size',
      unit: 'kN.m',
      domain: [0, roundUp(-outputs.elasticSupportMoment)],
    }}
    marks={[
      { kind: 'line', points: curve('supportMin'), label: 'beam.supportMoment' },
      {
        kind: 'line',
        points: curve('spanMax'),
        label: 'beam.spanMoment',
        tone: 'ink',
        dash: 'dashed',
      },
      {
        kind: 'dots',
        points: [
          [outputs.percent, -outputs.supportMoment],
          [outputs.percent, outputs.spanMoment],
        ],
      },
    ]}
  />
</Widget>
