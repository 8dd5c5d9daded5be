<!-- @component A site dragged up a mountain, and a roof whose ridge is dragged. The load is drawn on plan. -->
<script lang="ts">
  import {
    Drawing,
    Ground,
    InputHandle,
    Label,
    points,
    SpreadLoad,
    type Position,
  } from '#components/kit/index.ts';
  import type { snow } from '#core/actions/snow.ts';
  import type { SolutionOf } from '#core/calc/index.ts';

  const { solution }: { solution: SolutionOf<typeof snow> } = $props();
  const [SEA, PER_METRE, EAVES, MIDDLE, HALF] = [212, 0.072, 176, 278, 56];
  const onSlope = (altitude: number): Position => [
    48 + altitude * 0.04,
    SEA - altitude * PER_METRE,
  ];
  /** Flat on top, so that the house has ground under it at the highest site too. */
  const summit: Position[] = [onSlope(2500), [178, onSlope(2500)[1]], [186, 70], [194, 68]];
  const mountain = points([onSlope(0), ...summit, [210, SEA]]);

  const { inputs, outputs } = $derived(solution);
  const site = $derived(onSlope(inputs.altitude));
  /** Past 60° the house is drawn narrower, so that the pitch stays true. */
  const pitch = $derived((inputs.slope * Math.PI) / 180);
  const rise = $derived(Math.min(97, HALF * Math.tan(pitch)));
  const half = $derived(inputs.slope > 60 ? Math.max(2, rise / Math.tan(pitch)) : HALF);
  const ridge = $derived(EAVES - rise);
  const roof = $derived(
    points([
      [MIDDLE - half, EAVES],
      [MIDDLE, ridge],
      [MIDDLE + half, EAVES],
    ]),
  );
  const depth = $derived(outputs.load * 9);
</script>

<Drawing label="snow.figure" height={226} interactive>
  <polygon class="soil" points={mountain} />
  <polygon
    class="ice"
    points={points([
      onSlope(1500),
      ...summit,
      [198, 104],
      [182, 110],
      [164, 96],
      [148, 110],
      [130, 98],
    ])}
  />
  <polyline class="stroke" points={mountain} />
  <rect class="ice" x="0" y={SEA} width="48" height="8" />
  <Ground y={SEA} from={48} />
  {#each [250, 500, 1500, 2500] as altitude (altitude)}
    {@const [x, y] = onSlope(altitude)}
    <path class="stroke thin dashed tone-muted" d="M32 {y}H{x}" />
    <Label at={[29, y]} value={altitude} anchor="right" tone="muted" small />
  {/each}
  <path class="outline" d="M{site[0]} {site[1]}h30m-18 0v-9l7 -6l7 6v9z" />
  <Label at={[144, SEA - 12]} symbol="h" value={inputs.altitude} unit="m" bold />

  <rect
    class="concrete"
    x={MIDDLE - half * 0.88}
    y={EAVES}
    width={half * 1.76}
    height={SEA - EAVES}
  />
  <polygon class="outline" points={roof} />
  <polyline class="stroke thick" points={roof} />
  <SpreadLoad
    from={[MIDDLE - half, ridge - 12]}
    to={[MIDDLE + half, ridge - 12]}
    {depth}
    tone="snow"
    spacing={14}
  />
  <Label at={[MIDDLE, ridge - depth - 23]} value={outputs.load} unit="kN/m2" tone="snow" bold />
  <Label at={[MIDDLE, EAVES + 20]} symbol="\alpha" value={inputs.slope} unit="deg" />

  <InputHandle name="altitude" axis="y" at={site} valueAt={([, at]) => (SEA - at) / PER_METRE} />
  <InputHandle
    name="slope"
    axis="y"
    at={[MIDDLE, ridge]}
    valueAt={([, at]) => (Math.atan2(EAVES - at, HALF) * 180) / Math.PI}
  />
</Drawing>
