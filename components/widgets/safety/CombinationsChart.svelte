<!-- @component A bar for each combination. The governing two are solid and named. -->
<script lang="ts">
  import { Chart, getText, type Mark } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { combinations } from '#core/safety/combinations.ts';

  const { solution }: { solution: SolutionOf<typeof combinations> } = $props();
  const t = getText();
  const TONES = { gravity: 'dead', seismic: 'quake', special: 'imposed', own: 'accent' } as const;

  const { all } = $derived(solution.details);
  const { max, min } = $derived(solution.outputs);
  const governing = $derived([max, min].map((value) => all.find((entry) => entry.value === value)));
  const room = $derived(0.32 * (Math.max(max, 0) - Math.min(min, 0)) || 1);
  const marks: Mark[] = $derived([
    ...all.map((entry): Mark => ({
      kind: 'boxes',
      boxes: [
        [
          [entry.number - 0.36, 0],
          [entry.number + 0.36, entry.value],
        ],
      ],
      tone: TONES[entry.family],
      opacity: governing.includes(entry) ? 1 : 0.35,
    })),
    { kind: 'rule', y: 0, dash: 'solid', tone: 'ink' },
    ...governing.flatMap((entry, index): Mark[] =>
      entry && (!index || min < max)
        ? [
            {
              kind: 'note',
              at: [entry.number, entry.value],
              text: t(index ? 'combinations.min' : 'combinations.max'),
              side: entry.value < 0 ? 'below' : 'above',
              tone: 'ink',
            },
          ]
        : [],
    ),
  ]);
</script>

<Chart
  label="combinations.chart"
  height={132}
  drawn
  x={{
    key: 'combinations.number',
    unit: '',
    domain: [0.3, all.length + 0.7],
    ticks: all.map(({ number }) => number).filter((number) => all.length < 16 || number % 2),
  }}
  y={{
    key: 'gravity-combination.factored',
    tex: 'U',
    unit: '',
    domain: [min < 0 ? min - room : 0, Math.max(max, 0) + room],
  }}
  {marks}
/>
