<!-- @component The pressure profile from the side, and the facade, whose roof and edge are dragged. -->
<script lang="ts">
  import {
    Arrow,
    Arrows,
    Dimension,
    Drawing,
    Frame,
    getText,
    Ground,
    indices,
    InputHandle,
    Label,
    points,
    toward,
    type Position,
  } from '#components/kit/index.ts';
  import { heightFactorAt } from '#core/actions/wind-pressure.ts';
  import type { wind } from '#core/actions/wind.ts';
  import type { SolutionOf } from '#core/calc/index.ts';

  const { solution }: { solution: SolutionOf<typeof wind> } = $props();
  const t = getText();
  const [GROUND, WALL, FACADE] = [204, 128, 214];

  const { height, width, sides } = $derived(solution.inputs);
  const { basePressure, topPressure, baseShear, overturning } = $derived(solution.outputs);
  const storeys = $derived(solution.details.floors.length - 1);
  const scale = $derived(Math.min(2.95, 177 / height, 124 / width));
  const pressureScale = $derived(Math.min(62, 116 / topPressure));
  const y = (level: number): number => GROUND - level * scale;
  const edge = (level: number): Position => [
    WALL - basePressure * heightFactorAt(level) * pressureScale,
    y(level),
  ];
  const levels = (gaps: number): number[] =>
    indices(gaps + 1).map((step) => (height * step) / gaps);

  const corners = $derived(Math.min(sides, 40));
  const plan = $derived(
    indices(corners).map((corner) =>
      toward([180, 16], Math.PI + (Math.PI * (2 * corner + 1)) / corners, 14),
    ),
  );
</script>

<Drawing label="wind.figure" height={238} interactive>
  <path class="stroke thin dashed tone-muted" d="M4 {y(50)}H356M4 {y(10)}H{WALL}" />
  <polygon class="concrete" points={points(plan)} />
  <Label at={[180, 37]} text={t('wind.plan')} tone="muted" small />

  <polygon
    class="tint tone-wind"
    points={points([[WALL, GROUND], ...levels(40).map(edge), [WALL, y(height)]])}
  />
  <polyline class="stroke tone-wind" points={points(levels(40).map(edge))} />
  <Arrows
    of={levels(Math.ceil((height * scale) / 13))
      .slice(1)
      .map((level) => [edge(level), [WALL, y(level)]])}
    tone="wind"
    weight={1}
  />
  <Label
    at={[WALL + 26, y(height) - 11]}
    symbol="W_e"
    value={topPressure}
    unit="kN/m2"
    anchor="right"
    tone="wind"
    bold
  />
  <Label at={[4, y(50) - 8]} text={t('wind.staticLimit')} anchor="left" tone="muted" small />
  <Label at={[4, y(50) + 9]} value={50} unit="m" anchor="left" tone="muted" small />
  <Label at={[2, y(10) - 8]} value={10} unit="m" anchor="left" tone="muted" small />
  <Frame base={[WALL, GROUND]} width={28} height={height * scale} {storeys} bays={1} />
  <Arrow
    from={[WALL + 28, y(overturning / baseShear)]}
    to={[WALL + 54, y(overturning / baseShear)]}
    tone="wind"
    weight={3}
  />
  <Label at={[WALL + 44, y(overturning / baseShear) - 13]} symbol="F" tone="wind" bold />

  <Frame
    base={[FACADE, GROUND]}
    width={width * scale}
    height={height * scale}
    {storeys}
    bays={Math.ceil(width / 5)}
  />
  <Ground y={GROUND} depth={6} />
  <Dimension from={[FACADE - 10, GROUND]} to={[FACADE - 10, y(height)]} />
  <Label
    at={[FACADE - 20, Math.min(y(height / 2), GROUND - 32)]}
    symbol="H"
    value={height}
    unit="m"
    upright
    small
  />
  <Dimension
    from={[FACADE, GROUND + 14]}
    to={[FACADE + width * scale, GROUND + 14]}
    symbol="D"
    value={width}
    unit="m"
    flip
  />
  <Label at={[WALL - 10, GROUND + 18]} text={t('wind.sideView')} tone="muted" small />

  <Label
    at={[FACADE + Math.max(24, (width * scale) / 2), y(height) - 18]}
    text={t('wind.frontView')}
    tone="muted"
    small
  />
  <InputHandle
    name="height"
    axis="y"
    at={[FACADE + (width * scale) / 2, y(height)]}
    valueAt={([, at]) => (GROUND - at) / scale}
  />
  <InputHandle
    name="width"
    axis="x"
    at={[FACADE + width * scale + 12, GROUND + 12]}
    valueAt={([at]) => (at - FACADE - 12) / scale}
  />
</Drawing>
