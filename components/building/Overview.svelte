<!-- @component The building in plan and elevation. Grips add bays and storeys, and a tap builds or removes a wall. -->
<script lang="ts">
  import {
    Dimension,
    Drawing,
    Frame,
    getText,
    Ground,
    indices,
    InputHandle,
    Label,
  } from '#components/kit/index.ts';
  import { along, type Node } from '#core/building/grid.ts';
  import { buildingInputs } from '#core/building/inputs.ts';
  import { getPage } from './context.ts';
  import Plan from './Plan.svelte';
  import { nearestEdge, planScale, toggleWall, type PlanScale } from './plan.ts';

  const { form } = getPage();
  const t = getText();
  const [GROUND, MIDDLE] = [196, 303];
  const building = $derived(form.values);
  const { baysX, baysY, bayX, bayY, storeys, storeyHeight, walls } = $derived(building);
  /** Apart from the building, so that other inputs redraw nothing here. */
  const grid = $derived({ baysX, baysY, bayX, bayY });
  const [x, y] = $derived([along(grid, 'x'), along(grid, 'y')]);
  const scale = $derived(planScale(grid, [34, 44, 180, 146]));
  const [left, bottom] = $derived(scale.at([1, 1]));
  const [right, top] = $derived(scale.at([baysX + 1, baysY + 1]));
  const height = $derived(storeys * storeyHeight);
  const upright = $derived(Math.min(68 / x.length, 168 / height));
  const [side, roof] = $derived([MIDDLE - (x.length * upright) / 2, GROUND - height * upright]);
  const pitch = $derived(bayX * upright);

  /** The drawing refits as the building grows, so a drag keeps the scale with which it began. */
  let held: { plan: PlanScale; storey: number } | undefined;

  /** The bays that hold a wall seen on its face. */
  const walledBays = $derived(
    indices(baysX).filter((bay) =>
      walls.some(
        ({ direction, from, bays }) =>
          direction === 'x' && from <= bay + 1 && bay + 1 < from + bays,
      ),
    ),
  );

  function tap(lines: Node): void {
    const next = toggleWall(
      walls,
      nearestEdge(building, lines),
      walls.at(-1)?.thickness ?? buildingInputs.walls.item.thickness.default,
    );
    if (next.length > buildingInputs.walls.max) return;
    const chosen = next.findIndex((wall) => wall === walls[building.wall - 1]) + 1;
    form.arrange(
      'walls',
      next.map((wall) => (walls.includes(wall) ? walls.indexOf(wall) : wall)),
    );
    form.set('wall', chosen || Math.max(1, Math.min(building.wall, next.length)));
  }
</script>

<Drawing label="building.figure.overview" height={228} interactive>
  <Plan {building} {scale} ontap={tap} />
  <Dimension from={[left, top - 17]} to={[right, top - 17]} value={x.length} unit="m" />
  <Dimension from={[right + 17, bottom]} to={[right + 17, top]} value={y.length} unit="m" flip />
  <Label at={[124, 219]} text={t('building.plan')} tone="muted" small />

  <Frame
    base={[side, GROUND]}
    width={x.length * upright}
    height={height * upright}
    {storeys}
    bays={baysX}
  />
  <path
    class="tint tone-accent"
    d={walledBays
      .map((bay) => `M${side + bay * pitch} ${roof}h${pitch}V${GROUND}h${-pitch}z`)
      .join('')}
  />
  <Ground y={GROUND} from={262} to={344} depth={6} />
  <Dimension from={[342, GROUND]} to={[342, roof]} />
  <Label
    at={[352, Math.min(GROUND - 24, (GROUND + roof) / 2)]}
    value={height}
    unit="m"
    small
    upright
  />
  <Label at={[MIDDLE, 219]} text={t('building.elevation')} tone="muted" small />

  <g
    role="presentation"
    onpointerdowncapture={() => (held = { plan: scale, storey: storeyHeight * upright })}
  >
    <InputHandle
      name="baysX"
      axis="x"
      at={[right + 17, bottom + 13]}
      valueAt={([at]) => (held?.plan ?? scale).lines([at - 17, 0])[0] - 1}
    />
    <InputHandle
      name="baysY"
      axis="y"
      at={[left - 18, top - 17]}
      valueAt={([, at]) => (held?.plan ?? scale).lines([0, at + 17])[1] - 1}
    />
    <InputHandle
      name="storeys"
      axis="y"
      at={[MIDDLE, roof - 10]}
      valueAt={([, at]) => (GROUND - 10 - at) / (held?.storey ?? 1)}
    />
  </g>
</Drawing>
