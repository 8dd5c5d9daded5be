<!-- @component Where each arrangement applies on the plane of moment and load. Picking a point sets both. -->
<script lang="ts">
  import {
    Chart,
    getSession,
    getText,
    roundUp,
    snap,
    type Mark,
    type Point,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { factoredAxial, factoredMoment, HEAVY_LOAD } from '#core/walls/code-rules.ts';
  import { wallReinforcement } from '#core/walls/reinforcement.ts';

  const { solution }: { solution: SolutionOf<typeof wallReinforcement> } = $props();
  const session = getSession();
  const t = getText();
  const { axial, moment } = $derived(solution.inputs);
  const { maxAxial: N, balancedEccentricity: eb } = $derived(solution.outputs);
  const M = $derived(roundUp(Math.max(N * eb, moment)));
  const top = $derived(roundUp(Math.max(N, axial)));
  const half: Point = $derived([HEAVY_LOAD * N * eb, HEAVY_LOAD * N]);
  const full: Point = $derived([N * eb, N]);
  const marks: Mark[] = $derived([
    { kind: 'region', tone: 'good', points: [[0, 0], half, [0, half[1]]] },
    { kind: 'region', tone: 'live', points: [[0, half[1]], half, full, [0, N]] },
    { kind: 'region', tone: 'accent', points: [[0, 0], [M, 0], [M, N], full] },
    { kind: 'line', tone: 'ink', thin: true, points: [[0, 0], full], label: 'wall.balancedLine' },
    { kind: 'rule', tone: 'bad', y: N, label: 'wall.maxAxial' },
    {
      kind: 'note',
      at: [0, 0.43 * N],
      side: 'right',
      tone: 'ink',
      text: t('wall.arrangement.uniform'),
    },
    {
      kind: 'note',
      at: [0, 0.9 * N],
      side: 'right',
      tone: 'ink',
      text: t('wall.arrangement.compression'),
    },
    {
      kind: 'note',
      at: [M, 0.1 * N],
      side: 'left',
      tone: 'ink',
      text: t('wall.arrangement.bending'),
    },
    { kind: 'dots', tone: 'ink', points: [[moment, axial]], label: 'wall.currentLoad' },
  ]);

  function pick([x, y]: Point): void {
    const { inputs } = wallReinforcement;
    session.update({
      moment: snap(x, [0, inputs.moment.max, inputs.moment.slider[2]]),
      axial: snap(y, [inputs.axial.slider[0], inputs.axial.max, inputs.axial.slider[2]]),
    });
  }
</script>

<Chart
  label="wall.zonesChart"
  x={{ ...factoredMoment, domain: [0, M] }}
  y={{ ...factoredAxial, domain: [0, top] }}
  {marks}
  onpick={pick}
/>
