<!-- @component Approximate over exact, across span difference and load ratio. A tap moves the beam to that cell. -->
<script lang="ts">
  import { dragging } from '#components/kit/drawing/dragging.ts';
  import { clamp, Drawing, getText, indices, Label, Options, Text } from '#components/kit/index.ts';
  import { item } from '#core/beams/beam.ts';
  import { hasCloseSpans, hasLightLive } from '#core/beams/coefficient-rules.ts';
  import { ratiosAt } from '#core/beams/study.ts';
  import { RATIOS, type Ratio } from '#core/beams/two-span-study.ts';
  import { holds } from '#core/calc/index.ts';

  interface Props {
    shortLoadRatio: number;
    redistribution: number;
    /** The reader's own beam. */
    difference: number;
    loadRatio: number;
    onpick: (difference: number, loadRatio: number) => void;
  }

  const { shortLoadRatio, redistribution, difference, loadRatio, onpick }: Props = $props();
  const t = getText();
  const COLUMNS = indices(11).map((column) => 5 * column);
  const ROWS = [3, 2, 1.5, 1, 0.75, 0.5, 0.25];
  const [LEFT, TOP, WIDE, TALL] = [47, 4, 28, 26];
  const BOTTOM = TOP + TALL * ROWS.length;
  const BANDS = [
    { name: 'unsafe', below: 0.945, tone: 'bad', opacity: 0.4 },
    { name: 'low', below: 0.995, tone: 'bad', opacity: 0.14 },
    { name: 'safe', below: 1.255, tone: 'good', opacity: 0.22 },
    { name: 'wasteful', below: Infinity, tone: 'accent', opacity: 0.3 },
  ];
  const WORST = { worstMean: 'supportRatioMean', worstLonger: 'supportRatioLonger' } as const;
  const options = [...(['worstMean', 'worstLonger'] as const), ...RATIOS].map((value) => ({
    value,
    label: `two-span-study.${value}`,
  }));
  let shown: Ratio | keyof typeof WORST = $state('supportRatioMean');

  function measure(ratios: Record<Ratio, number>): number {
    if (shown !== 'worstMean' && shown !== 'worstLonger') return ratios[shown];
    return Math.min(ratios.longSpanRatio, ratios.shortSpanRatio, ratios[WORST[shown]]);
  }

  const grid = $derived(
    ROWS.map((row) => COLUMNS.map((d) => ratiosAt(d, row, { shortLoadRatio, redistribution }))),
  );
  const allowed = {
    width: WIDE * COLUMNS.filter((d) => holds(hasCloseSpans, { d })).length,
    height: TALL * ROWS.filter((G) => holds(hasLightLive, { G, P: 1 })).length,
  };

  function nearest(stops: readonly number[], value: number): number {
    const gaps = stops.map((stop) => Math.abs(stop - Math.min(value, 1e6)));
    return gaps.indexOf(Math.min(...gaps));
  }

  function pick({ clientX, clientY }: PointerEvent, element: Element): void {
    const { left, top, width, height } = element.getBoundingClientRect();
    const stop = (stops: readonly number[], share: number): number =>
      item(stops, clamp(Math.floor(share * stops.length), 0, stops.length - 1));
    onpick(stop(COLUMNS, (clientX - left) / width), stop(ROWS, (clientY - top) / height));
  }
</script>

<div data-map>
  <b><Text of="two-span-study.map" /></b>
  <Options label="two-span-study.mapOf" {options} bind:value={shown} />
  <Drawing label="two-span-study.map" height={BOTTOM + 36}>
    {#each grid as cells, row (row)}
      {@const y = TOP + row * TALL}
      {#each cells.map(measure) as value, column (column)}
        {@const { name, tone, opacity } =
          BANDS.find(({ below }) => value < below) ?? item(BANDS, 3)}
        {@const box = { x: LEFT + column * WIDE, y, width: WIDE - 1, height: TALL - 1 }}
        <rect class="solid tone-{tone}" fill-opacity={opacity} {...box} />
        {#if name === 'unsafe'}<rect class="hatched" {...box} />{/if}
        <text class="cell" x={box.x + WIDE / 2 - 0.5} y={y + 16}>
          {value < 9.995 ? value.toFixed(2) : '≫1'}
        </text>
      {/each}
      <Label at={[LEFT - 4, y + TALL / 2]} value={ROWS[row]} anchor="right" small tone="muted" />
    {/each}
    {#each COLUMNS as value, column (column)}
      <Label at={[LEFT + (column + 0.5) * WIDE, BOTTOM + 9]} {value} small tone="muted" />
    {/each}
    <Label at={[200, BOTTOM + 26]} text={t('two-span-study.differenceAxis')} small />
    <Label at={[9, BOTTOM / 2]} text={t('two-span-study.loadRatio')} small upright />
    <rect class="stroke dashed" x={LEFT - 0.5} y={TOP - 0.5} {...allowed} />
    <rect
      class="stroke thick tone-accent"
      x={LEFT + nearest(COLUMNS, difference) * WIDE - 0.5}
      y={TOP + nearest(ROWS, loadRatio) * TALL - 0.5}
      width={WIDE}
      height={TALL}
    />
    <rect
      class="reach"
      x={LEFT}
      y={TOP}
      width={WIDE * COLUMNS.length}
      height={BOTTOM - TOP}
      {@attach dragging((event, element) => event.type === 'pointerup' && pick(event, element))}
    />
  </Drawing>
  <div class="chart">
    <ul class="legend">
      {#each BANDS as { name, tone, opacity } (name)}
        <li>
          <i class="swatch boxes tone-{tone}" style:opacity></i>
          <span><Text of="two-span-study.band.{name}" /></span>
        </li>
      {/each}
    </ul>
  </div>
  <p class="note"><Text of="two-span-study.mapNote" /></p>
</div>

<style>
  .cell {
    fill: var(--ink);
    font-size: 11px;
    text-anchor: middle;
  }
  .reach {
    cursor: pointer;
  }
</style>
