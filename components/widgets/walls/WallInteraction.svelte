<!-- @component The axial load–moment interaction diagram, with the balanced point and the wall's own load. -->
<script lang="ts">
  import { Chart, roundUp, type Mark, type Point } from '#components/kit/index.ts';
  import type { Wall } from '#core/walls/section.ts';
  import { interactionOf, momentStrength } from '#core/walls/strength.ts';
  import { axial, moment } from '#core/walls/variables.ts';

  const { wall }: { wall: Wall } = $props();
  const { outline, balanced } = $derived(interactionOf(wall));
  const line = $derived(outline.map((point): Point => [point.moment, point.axial]));
  const load: Point = $derived([momentStrength(wall, wall.axial), wall.axial]);
  const marks: Mark[] = $derived([
    { kind: 'region', points: line },
    { kind: 'line', points: line, label: 'wall.interactionOutline' },
    { kind: 'rule', y: wall.axial, tone: 'live' },
    {
      kind: 'dots',
      points: [[balanced.moment, balanced.axial]],
      tone: 'ink',
      hollow: true,
      label: 'wall.balancedPoint',
    },
    { kind: 'dots', points: [load], tone: 'live', label: 'wall.currentLoad' },
  ]);

  function span(axis: 0 | 1): [number, number] {
    const values = [...line, load].map((point) => point[axis]);
    const least = Math.min(...values);
    return [least < -1 ? -roundUp(-least) : 0, roundUp(Math.max(...values))];
  }
</script>

<Chart
  label="wall.interactionChart"
  x={{ ...moment, domain: span(0) }}
  y={{ ...axial, key: 'wall.interactionAxial', domain: span(1) }}
  {marks}
/>
