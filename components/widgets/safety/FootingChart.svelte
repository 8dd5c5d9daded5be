<!-- @component Both edge pressures and the limit as the resultant moves outwards. -->
<script lang="ts">
  import {
    Chart,
    getText,
    indices,
    roundUp,
    type Mark,
    type Point,
  } from '#components/kit/index.ts';
  import { Working, type SolutionOf } from '#core/calc/index.ts';
  import { footing } from '#core/safety/footing.ts';

  const { solution }: { solution: SolutionOf<typeof footing> } = $props();
  const t = getText();
  const STEPS = 72;

  const { inputs, outputs } = $derived(solution);
  const reach = $derived(Math.max(inputs.length / 3, outputs.eccentricity));
  const sweep = $derived(
    indices(STEPS + 1).map(
      (step) =>
        footing.run({ ...inputs, moment: (inputs.axial * reach * step) / STEPS }, new Working())
          .outputs,
    ),
  );
  const top = $derived(
    roundUp(Math.max(...sweep.flatMap(({ maxStress, limit }) => [maxStress, limit]))),
  );
  const curve = (name: 'maxStress' | 'minStress' | 'limit'): Point[] =>
    sweep.map((each) => [each.eccentricity, each[name]]);
  const marks: Mark[] = $derived([
    {
      kind: 'boxes',
      boxes: [
        [
          [0, 0],
          [inputs.length / 6, top],
        ],
      ],
      opacity: 0.08,
    },
    { kind: 'note', at: [inputs.length / 12, top], text: t('footing.kern'), side: 'below' },
    { kind: 'line', points: curve('maxStress'), tone: 'dead', label: 'footing.maxStress' },
    {
      kind: 'line',
      points: curve('minStress'),
      tone: 'dead',
      dash: 'dotted',
      label: 'footing.minStress',
    },
    { kind: 'line', points: curve('limit'), tone: 'good', dash: 'dashed', label: 'footing.limit' },
    { kind: 'dots', points: [[outputs.eccentricity, outputs.maxStress]], tone: 'quake' },
  ]);
</script>

<Chart
  label="footing.chart"
  x={{ ...footing.outputs.eccentricity, domain: [0, reach] }}
  y={{ key: 'footing.stress', unit: 'kN/m2 soil', domain: [0, top] }}
  {marks}
/>
