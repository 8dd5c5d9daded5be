<!-- @component A moment–curvature curve as a chart, with its key points and its bilinear idealisation. -->
<script lang="ts">
  import { Chart, roundUp, type Mark } from '#components/kit/index.ts';
  import type { MomentCurvature } from '#core/walls/curve.ts';
  import { curvature, moment } from '#core/walls/variables.ts';
  import { bilinearOf, pointOf } from './curve-marks.ts';

  /** `upTo` cuts the curve short, at a curvature in 1/m. */
  const { curve, upTo = Infinity }: { curve: MomentCurvature; upTo?: number } = $props();
  const shown = $derived(curve.points.filter((point) => point.curvature <= upTo).map(pointOf));
  const marks: Mark[] = $derived([
    { kind: 'line', points: shown },
    {
      kind: 'line',
      points: bilinearOf(curve),
      tone: 'good',
      dash: 'dashed',
      thin: true,
      label: 'wall.bilinear',
    },
    {
      kind: 'dots',
      points: [pointOf(curve.firstYield)],
      tone: 'live',
      hollow: true,
      label: 'wall.point.firstYield',
    },
    { kind: 'dots', points: [pointOf(curve.nominal)], tone: 'good', label: 'wall.point.nominal' },
    {
      kind: 'dots',
      points: curve.peak.curvature > upTo ? [] : [pointOf(curve.peak)],
      tone: 'ink',
      hollow: true,
      label: 'wall.point.peak',
    },
    { kind: 'dots', points: [pointOf(curve.ultimate)], tone: 'bad', label: 'wall.point.ultimate' },
  ]);
</script>

<Chart
  label="wall.curveChart"
  x={{ ...curvature, domain: [0, roundUp(Math.min(upTo, curve.failure.curvature))] }}
  y={{
    ...moment,
    domain: [Math.min(0, Math.floor(shown[0]?.[1] ?? 0)), roundUp(curve.peak.moment)],
  }}
  marks={marks.filter((mark) => 'points' in mark && mark.points.length > 0)}
/>
