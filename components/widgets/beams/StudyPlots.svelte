<!-- @component What the captions of the paper's lost figures describe: computed lines, with its printed values as rings. -->
<script lang="ts">
  import { Chart, Options, roundUp, sample, Text } from '#components/kit/index.ts';
  import type { Mark, Point } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { difference, spanDifferenceFormula } from '#core/beams/coefficient-rules.ts';
  import { LOAD_RATIOS, paperTables, type PaperTable } from '#core/beams/paper-tables.ts';
  import { paperCase, ratiosAt, ratiosOf } from '#core/beams/study.ts';
  import { message, valueOf } from '#core/calc/index.ts';

  const { shortLoadRatio, redistribution }: { shortLoadRatio: number; redistribution: number } =
    $props();
  const DASHES = ['solid', 'dashed', 'dotted'] as const;
  const stages = (['firstStage', 'secondStage'] as const).map((value) => ({
    value,
    label: `two-span-study.${value}`,
  }));
  let stage: 'firstStage' | 'secondStage' = $state('firstStage');

  const ratioAxis = { key: 'two-span-study.ratio', unit: '' } as const;
  const unity: Mark = { kind: 'rule', y: 1, tone: 'bad', dash: 'solid' };
  const printed = $derived(paperTables.filter((table) => table.redistribution === redistribution));
  const rings = (points: Point[]): Mark[] =>
    points.length
      ? [{ kind: 'dots', points, hollow: true, tone: 'ink', label: 'two-span-study.printed' }]
      : [];
  const inStage = ({ firstStage }: PaperTable): boolean => firstStage === (stage === 'firstStage');
  const beams = $derived(
    paperTables.filter((table) => table.redistribution === 15 && inStage(table)),
  );

  function spanMarks(ratio: 'longSpanRatio' | 'shortSpanRatio'): Mark[] {
    const lines = beams.map((table, index): Mark => {
      const at = (loadRatio: number): number =>
        ratiosOf({ ...paperCase(table, loadRatio, shortLoadRatio), redistribution })[ratio];
      return {
        kind: 'line',
        points: sample(0.25, 3, 11, at).filter(([, value]) => value < 6),
        dash: item(DASHES, index),
        label: message('two-span-study.differing', { by: { value: table.difference, unit: '%' } }),
      };
    });
    const cells = printed
      .filter(inStage)
      .flatMap((table) =>
        table.printed[ratio].map((cell, at): Point => [item(LOAD_RATIOS, at), cell]),
      );
    return [unity, ...lines, ...rings(cells)];
  }

  const SUPPORTS = ['supportRatioLonger', 'supportRatioMean'] as const;
  const supportMarks: Mark[] = $derived([
    unity,
    { kind: 'rule', x: 25, tone: 'muted' },
    ...SUPPORTS.map((ratio, index): Mark => ({
      kind: 'line',
      points: sample(0, 50, 20, (d) => ratiosAt(d, 1, { shortLoadRatio, redistribution })[ratio]),
      dash: item(DASHES, index),
      label: `two-span-study.${ratio}`,
    })),
    ...rings(
      printed.flatMap(({ long, short, printed: rows }) =>
        SUPPORTS.map((ratio): Point => [
          valueOf(spanDifferenceFormula, { long, short }),
          item(rows[ratio], 0),
        ]),
      ),
    ),
  ]);

  function domainOf(marks: readonly Mark[]): [number, number] {
    const all = marks.flatMap((mark) => ('points' in mark ? mark.points.map(([, y]) => y) : []));
    const [least, most] = [Math.min(1, ...all), Math.max(1, ...all)];
    const step = roundUp((most - least) / 8);
    return [step * Math.floor(least / step - 0.2), step * Math.ceil(most / step + 0.2)];
  }
</script>

<div>
  <b><Text of="two-span-study.supportPlot" /></b>
  <Chart
    label="two-span-study.supportPlot"
    x={{ ...difference, domain: [0, 50] }}
    y={{ ...ratioAxis, domain: domainOf(supportMarks) }}
    marks={supportMarks}
    height={230}
  />
  <p class="note"><Text of="two-span-study.plotNote" /></p>
</div>
<div class="wide"><Options label="two-span-study.stage" options={stages} bind:value={stage} /></div>
{#each ['longSpanRatio', 'shortSpanRatio'] as const as ratio (ratio)}
  {@const marks = spanMarks(ratio)}
  <div>
    <b><Text of="two-span-study.{ratio}.plot" /></b>
    <Chart
      label="two-span-study.{ratio}.plot"
      x={{
        key: 'two-span-study.loadRatio',
        tex: 'G/P',
        unit: '',
        domain: [0, 3.2],
        ticks: [0.5, 1, 2, 3],
      }}
      y={{ ...ratioAxis, domain: domainOf(marks) }}
      {marks}
    />
  </div>
{/each}
