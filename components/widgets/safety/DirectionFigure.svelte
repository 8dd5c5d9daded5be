<!-- @component A corner column in plan, and its two forces as the dragged sides of a right triangle. -->
<script lang="ts">
  import {
    Arrow,
    clamp,
    Drawing,
    getText,
    InputHandle,
    Label,
    points,
    type Position,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { directionCombination } from '#core/safety/direction-combination.ts';

  const { solution }: { solution: SolutionOf<typeof directionCombination> } = $props();
  const t = getText();
  const [LEFT, BASE] = [178, 176];

  const { x, y } = $derived(solution.inputs);
  const scale = $derived(146 / Math.max(500, Math.abs(x), Math.abs(y)));
  const corner: Position = $derived([LEFT + Math.abs(x) * scale, BASE]);
  const apex: Position = $derived([corner[0], BASE - Math.abs(y) * scale]);
</script>

<Drawing label="direction-combination.figure" height={206} interactive>
  <path class="infill" d="M42 36h50v50h54v54h-104z" />
  <path class="stroke" d="M42 36h50v50h54v54h-104z" />
  <path class="stroke thin dashed tone-muted" d="M42 86h50v54" />
  {#each [[42, 36], [92, 36], [42, 86], [92, 86], [146, 86], [92, 140], [146, 140]] as const as [across, down], index (index)}
    <rect class="concrete" x={across - 4} y={down - 4} width="8" height="8" />
  {/each}
  <rect class="solid tone-accent" x="35" y="133" width="14" height="14" />
  <Arrow from={[4, 112]} to={[38, 112]} tone="quake" weight={2.5} />
  <Label at={[14, 100]} symbol="x" tone="quake" />
  <Arrow from={[118, 180]} to={[118, 146]} tone="quake" weight={2.5} />
  <Label at={[130, 172]} symbol="y" tone="quake" />
  <Label at={[48, 160]} text={t('direction-combination.column')} tone="accent" small />

  <polygon class="tint tone-accent" points={points([[LEFT, BASE], corner, apex])} />
  <polyline class="stroke thick tone-accent" points={points([[LEFT, BASE], apex])} />
  <polyline class="stroke tone-quake" points={points([[LEFT, BASE], corner, apex])} />
  <Label at={[(LEFT + corner[0]) / 2, 196]} symbol="E_x" value={x} unit="kN" tone="quake" />
  <Label
    at={[corner[0] + 20, Math.min(136, (BASE + apex[1]) / 2)]}
    symbol="E_y"
    value={y}
    unit="kN"
    tone="quake"
    upright
  />
  <Label
    at={[clamp(apex[0] - 50, 204, 240), Math.min(72, apex[1] - 19)]}
    symbol={solution.calculator.outputs.srss.tex}
    value={solution.outputs.srss}
    unit="kN"
    tone="accent"
    bold
  />
  <InputHandle name="x" axis="x" at={corner} valueAt={([at]) => (at - LEFT) / scale} />
  <InputHandle name="y" axis="y" at={apex} valueAt={([, at]) => (BASE - at) / scale} />
</Drawing>
