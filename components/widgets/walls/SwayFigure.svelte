<!-- @component A cantilever wall at yield and at its ultimate point, and the curvature up its height. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    getText,
    Ground,
    InputHandle,
    Label,
    points,
  } from '#components/kit/index.ts';
  import type { SolutionOf } from '#core/calc/index.ts';
  import type { wallSway } from '#core/walls/sway.ts';
  import { cantilever, leaningWall } from './leaning.ts';

  const { solution }: { solution: SolutionOf<typeof wallSway> } = $props();
  const t = getText();
  const [BASE, LEFT, WIDTH, AXIS] = [196, 62, 24, 232];
  const { ductility, height, hingeLength } = $derived(solution.inputs);
  const { displacementDuctility: mu, hingeShare: k } = $derived(solution.outputs);
  const scale = $derived(170 / Math.max(30, height));
  const top = $derived(BASE - height * scale);
  const hinge = $derived(BASE - hingeLength * scale);
  const atYield = $derived(Math.min(9, 100 / mu));
  const perCurvature = $derived(110 / Math.max(20, ductility));
  const plastic = (up: number): number => (up < k ? (up * up) / (2 * k) : up - k / 2) / (1 - k / 2);
  const sway = (up: number): number => atYield * (cantilever(up) + (mu - 1) * plastic(up));
  const tip = $derived(AXIS + ductility * perCurvature);
  const curvatures = $derived(
    points([
      [AXIS, top],
      [AXIS + perCurvature * (1 - k), hinge],
      [tip - perCurvature * k, hinge],
      [tip, BASE],
      [AXIS, BASE],
    ]),
  );
</script>

<Drawing label="wall.swayDrawing" height={226} interactive>
  <polygon class="concrete" points={leaningWall([LEFT, BASE], WIDTH, BASE - top, sway)} />
  <polygon
    class="solid tone-quake"
    fill-opacity="0.6"
    points={leaningWall([LEFT, BASE], WIDTH, BASE - hinge, (up) => sway(up * k))}
  />
  <polygon
    class="stroke thin dashed"
    points={leaningWall([LEFT, BASE], WIDTH, BASE - top, (up) => atYield * cantilever(up))}
  />
  <Arrow from={[LEFT - 22, top + 2]} to={[LEFT + sway(1), top + 2]} tone="quake" weight={2} />
  <Label at={[LEFT + 6, top - 12]} symbol="\Delta_y" small />
  <Label at={[LEFT + WIDTH + sway(1) + 6, top - 12]} symbol="\Delta_u" tone="quake" small />
  <Dimension from={[26, BASE]} to={[26, top]} />
  <Label
    at={[8, Math.min(BASE - 36, (BASE + top) / 2)]}
    symbol="H"
    value={height}
    unit="m"
    upright
    small
  />
  <Ground y={BASE} from={44} to={150} />
  <Label at={[LEFT + 12, BASE + 19]} text={t('wall.hinge')} tone="quake" small />
  <polygon class="tint tone-quake" points={curvatures} />
  <polygon class="stroke thin tone-quake" points={curvatures} />
  <Label at={[AXIS + 8, top - 12]} text={t('wall.curvatureUp')} anchor="left" tone="muted" small />
  <Label at={[AXIS + 54, BASE + 19]} symbol="\varphi_u / \varphi_y" value={ductility} small />
  <InputHandle name="height" at={[26, top]} axis="y" valueAt={([, y]) => (BASE - y) / scale} />
  <InputHandle
    name="ductility"
    at={[tip, BASE]}
    axis="x"
    valueAt={([x]) => (x - AXIS) / perCurvature}
  />
</Drawing>
