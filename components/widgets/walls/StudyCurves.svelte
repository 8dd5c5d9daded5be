<!-- @component The moment–curvature curves of a study's walls, with the chosen one heavier. -->
<script lang="ts">
  import { Chart, roundUp, type Mark } from '#components/kit/index.ts';
  import { message } from '#core/calc/message.ts';
  import { curvature, moment } from '#core/walls/variables.ts';
  import { penFor, pointOf } from './curve-marks.ts';
  import type { StudyView } from './study-view.ts';

  const { varies, cases, chosen }: StudyView = $props();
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
