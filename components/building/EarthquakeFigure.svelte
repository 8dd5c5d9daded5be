<!-- @component The base shear spread over the floors, and what it does at the ground. -->
<script lang="ts">
  import {
    Arrow,
    Dimension,
    Drawing,
    Frame,
    Ground,
    Label,
    points,
    type Position,
  } from '#components/kit/index.ts';
  import type { earthquakeSection } from '#core/building/lateral.ts';
  import type { DataOf } from '#core/building/section.ts';

  const { earthquake }: { earthquake: DataOf<typeof earthquakeSection> } = $props();
  const [GROUND, LEFT, WIDTH] = [180, 170, 100];
  const { forces, shear, moment } = $derived(earthquake);
  const storeys = $derived(forces.length);
  const roof = $derived(forces.at(-1) ?? { level: 1, force: 0 });
  const height = $derived(Math.min(152, 34 * storeys));
  const scale = $derived(120 / (Math.max(...forces.map(({ force }) => force)) || 1));
  const tails = $derived(
    forces.map(({ level, force }): Position => [
      LEFT - force * scale,
      GROUND - (height * level) / roof.level,
    ]),
  );
  const every = $derived(Math.ceil(storeys / 20));
</script>

<Drawing label="building.figure.earthquake" height={224}>
  <polygon
    class="tint tone-quake"
    points={points([[LEFT, GROUND], ...tails, [LEFT, GROUND - height]])}
  />
  {#each tails.filter((_, index) => (storeys - 1 - index) % every === 0) as tail, index (index)}
    <Arrow from={tail} to={[LEFT, tail[1]]} tone="quake" weight={1.2} />
  {/each}
  <Frame base={[LEFT, GROUND]} width={WIDTH} {height} {storeys} bays={3} />
  <Ground y={GROUND} from={30} to={330} depth={6} />
  <Label
    at={[LEFT - 4, GROUND - height - 13]}
    symbol="F_n"
    value={roof.force}
    unit="kN"
    anchor="right"
    tone="quake"
    bold
  />
  <Dimension
    from={[LEFT + WIDTH + 20, GROUND]}
    to={[LEFT + WIDTH + 20, GROUND - height]}
    symbol="H"
    value={roof.level}
    unit="m"
    flip
  />
  <Arrow from={[LEFT + WIDTH, GROUND + 15]} to={[LEFT, GROUND + 15]} tone="quake" weight={3} />
  <Label
    at={[LEFT - 8, GROUND + 16]}
    symbol="V"
    value={shear}
    unit="kN"
    anchor="right"
    tone="quake"
    bold
  />
  <Label
    at={[LEFT + WIDTH / 2, GROUND + 33]}
    symbol="M"
    value={moment}
    unit="kN.m"
    tone="quake"
    bold
  />
</Drawing>
