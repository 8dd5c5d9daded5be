<!-- @component Elastic strain, creep and shrinkage stacked against age. Dragging across it picks the age. -->
<script lang="ts">
  import { Chart, getText, roundUp, type Mark, type Point } from '#components/kit/index.ts';
  import { formatQuantity } from '#core/calc/format.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import { eurocodeCreep, strainsAt } from '#core/concrete/eurocode-creep.ts';
  import { lectureReadings } from './lecture-readings.ts';
  import { STRAIN_BANDS } from './strain-bands.ts';

  interface Props {
    solution: SolutionOf<typeof eurocodeCreep>;
    onage: (age: number) => void;
  }

  const { solution, onage }: Props = $props();
  const t = getText();
  const printed = lectureReadings.map(({ inputs, totalStrain }) => ({
    at: [inputs.age, 1000 * totalStrain] as const,
    text: formatQuantity({ value: inputs.humidity, unit: '%' }, 'si'),
  }));

  const { loadingAge, age } = $derived(solution.inputs);
  const first = $derived(Math.min(1, loadingAge));
  const last = $derived(Math.max(10000, age));

  /** Evenly spaced on the axis, but closer at the start, where creep is fastest. */
  function between(from: number, to: number, gaps: number): number[] {
    return Array.from(
      { length: gaps + 1 },
      (_, step) => from * (to / from) ** ((step / gaps) ** 2),
    );
  }

  /** The edges of the bands in mm/m, from the axis upwards. */
  function edgesAt(day: number): number[] {
    const { elastic, creep, shrinkage } = strainsAt(solution, day);
    return [0, elastic, elastic + creep, elastic + creep + shrinkage].map((edge) => 1000 * edge);
  }

  const history = $derived(
    [...between(first * 0.9999, loadingAge * 0.9999, 8), ...between(loadingAge, last, 16)].map(
      (day) => ({
        day,
        edges: edgesAt(day),
      }),
    ),
  );
  const edge = (index: number): Point[] =>
    history.map(({ day, edges }) => [day, edges[index] ?? 0]);
  const final = $derived(edgesAt(last));
  const most = $derived(Math.max(1.5, roundUp(Math.max(...final))));

  const marks: Mark[] = $derived([
    ...STRAIN_BANDS.map(({ tone }, index): Mark => ({
      kind: 'region',
      points: [...edge(index), ...edge(index + 1).reverse()],
      tone,
    })),
    { kind: 'line', points: edge(2), tone: 'imposed' },
    { kind: 'line', points: edge(3), tone: 'wind', dash: 'dashed', thin: true },
    { kind: 'rule', x: age, tone: 'muted' },
    ...STRAIN_BANDS.flatMap(({ key, tone }, index): Mark[] => {
      const [low = 0, high = 0] = final.slice(index);
      if (high - low < 0.1 * most) return [];
      return [{ kind: 'note', at: [last, (low + high) / 2], text: t(key), side: 'left', tone }];
    }),
    { kind: 'dots', points: [[age, 1000 * solution.outputs.totalStrain]], tone: 'ink' },
    {
      kind: 'dots',
      points: printed.map(({ at }) => at),
      tone: 'ink',
      hollow: true,
      label: 'eurocode-creep.lectureDots',
    },
    ...printed.map((note): Mark => ({ kind: 'note', ...note, side: 'left', tone: 'ink' })),
  ]);
</script>

<Chart
  label="eurocode-creep.history"
  x={{
    ...eurocodeCreep.inputs.age,
    domain: [first, last],
    log: true,
    ticks: [1, 10, 100, 1000, 10000],
  }}
  y={{ key: 'eurocode-creep.strainAxis', unit: 'mm/m', domain: [0, most] }}
  {marks}
  height={176}
  drawn
  onpick={([day]) => onage(Math.max(loadingAge, Math.min(last, Number(day.toPrecision(2)))))}
/>
