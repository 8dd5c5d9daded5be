<!-- @component A moment–curvature curve with a handle that runs along it. -->
<script lang="ts">
  import { Drawing, getText, Handle, Label, points, roundUp } from '#components/kit/index.ts';
  import { formatQuantity } from '#core/calc/format.ts';
  import { tidy } from '#core/calc/units.ts';
  import type { MomentCurvature } from '#core/walls/curve.ts';
  import type { WallState } from '#core/walls/equilibrium.ts';
  import { curvature, moment } from '#core/walls/variables.ts';
  import Axes from './Axes.svelte';
  import { bilinearOf, KEY_POINTS, penFor, pointOf } from './curve-marks.ts';
  import { graphOf } from './graph.ts';

  interface Props {
    curve: MomentCurvature;
    state: WallState;
    onmove: (curvature: number) => void;
    /** Other curves to compare it with, each in the pen of its slot. */
    pinned?: readonly { readonly slot: number; readonly curve: MomentCurvature }[];
    /** Adds the bilinear idealisation and the stretch from yield to ultimate. */
    idealised?: boolean;
  }

  const { curve, state, onmove, pinned = [], idealised = false }: Props = $props();
  const t = getText();
  const BOX = { left: 76, right: 346, top: 10, bottom: 96 };
  const DASHES = { solid: undefined, dashed: '5 3', dotted: '1.5 3' };

  const all = $derived([curve, ...pinned.map((pin) => pin.curve)]);
  const graph = $derived(
    graphOf(BOX, [
      roundUp(Math.max(...all.map(({ failure }) => failure.curvature))),
      roundUp(Math.max(...all.map(({ peak }) => peak.moment))),
    ]),
  );
  const line = (of: MomentCurvature): string =>
    points(of.points.map((point) => graph.at(pointOf(point))));
  const step = $derived(tidy(roundUp(curve.failure.curvature) / 400));
  const last = $derived(tidy(Math.floor(curve.failure.curvature / step) * step));
  const [from] = $derived(graph.at([curve.yieldCurvature ?? 0, 0]));
  const [to] = $derived(graph.at(pointOf(curve.ultimate)));
  const end = $derived(graph.at(pointOf(curve.failure)));
  const at = $derived(graph.at(pointOf(state)));
</script>

<div data-chart>
  <Drawing label="wall.curveChart" height={114} interactive>
    <Axes {graph} x={curvature} y={moment} />
    {#if idealised}
      <rect
        class="tint tone-good"
        x={from}
        y={BOX.top}
        width={Math.max(0, to - from)}
        height={BOX.bottom - BOX.top}
      />
      <polyline
        class="stroke thin dashed tone-good"
        points={points(bilinearOf(curve).map(graph.at))}
      />
    {/if}
    {#each pinned as pin (pin.slot)}
      {@const { tone, dash } = penFor(pin.slot)}
      {@const [x, y] = graph.at(pointOf(pin.curve.ultimate))}
      <g class="tone-{tone}" data-pinned>
        <polyline class="stroke" stroke-dasharray={DASHES[dash]} points={line(pin.curve)} />
        <circle class="outline" cx={x} cy={y} r="2.5" />
      </g>
    {/each}
    <g class="tone-accent">
      <polyline class="stroke" style:stroke-width="2.2" points={line(curve)} />
      {#each idealised ? KEY_POINTS.slice(0, -1) : KEY_POINTS.slice(0, 1) as name (name)}
        {@const [x, y] = graph.at(pointOf(curve[name]))}
        <circle class="outline" cx={x} cy={y} r="2.5" />
      {/each}
      <path class="stroke thin dashed" d="M{at[0]} {at[1]}V{BOX.bottom}" />
    </g>
    <path class="stroke tone-bad" d="M{end[0] - 3.5} {end[1] - 3.5}l7 7m0 -7l-7 7" />
    {#if idealised}
      <Label
        at={[BOX.right - 22, BOX.bottom - 25]}
        symbol="M"
        value={state.moment}
        unit="kN.m"
        figures={4}
        anchor="right"
        small
      />
      <Label
        at={[BOX.right - 22, BOX.bottom - 10]}
        symbol="\varphi"
        value={state.curvature}
        unit="1/m"
        figures={3}
        anchor="right"
        small
      />
    {/if}
    <Handle
      {at}
      axis="x"
      label={t('field.drag', { field: { key: 'wall.cursor' } })}
      value={state.curvature}
      valueText={formatQuantity({ value: state.curvature, unit: '1/m' }, 'si')}
      slider={[step, last, step]}
      valueAt={graph.valueAt}
      onchange={onmove}
    />
  </Drawing>
</div>
