<!-- @component How the support and span moments change with the percentage redistributed. -->
<script lang="ts">
  import { Chart, roundUp, sample, type Point } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { envelopeOf } from '#core/beams/envelope.ts';
  import { MOST_REDISTRIBUTION } from '#core/beams/redistribution-rule.ts';
  import type { redistribution } from '#core/beams/redistribution.ts';
  import { percent } from '#core/beams/variables.ts';
  import type { SolutionOf } from '#core/calc/index.ts';

  const { solution }: { solution: SolutionOf<typeof redistribution> } = $props();
  const { outputs, details } = $derived(solution);

  const curve = (of: 'supportMin' | 'spanMax'): Point[] =>
    sample(0, MOST_REDISTRIBUTION, 6, (share) =>
      Math.abs(item(envelopeOf({ ...details.beam, redistribution: share })[of], 1).value),
    );
</script>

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
