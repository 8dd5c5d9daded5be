<!-- @component A building's frame in elevation, standing on `base` (its lower left corner). -->
<script lang="ts">
  import { indices, points, type Position } from './geometry.ts';

  interface Props {
    base: Position;
    width: number;
    height: number;
    storeys: number;
    bays: number;
    /** Moves each joint, given its share of the width and of the height, to draw a deformed shape. */
    shift?: (across: number, up: number) => Position;
    /** A dashed outline, for the shape before it moved. */
    ghost?: boolean;
  }

  const { base, width, height, storeys, bays, shift, ghost = false }: Props = $props();

  function joint(bay: number, floor: number): Position {
    const [dx, dy] = shift?.(bay / bays, floor / storeys) ?? [0, 0];
    return [base[0] + (width * bay) / bays + dx, base[1] - (height * floor) / storeys + dy];
  }

  const column = (bay: number): Position[] =>
    indices(storeys + 1).map((floor) => joint(bay, floor));
  const slab = (floor: number): Position[] => indices(bays + 1).map((bay) => joint(bay, floor));
  const outline = $derived(points([...column(0), ...slab(storeys), ...column(bays).reverse()]));
  const members = $derived(
    [...indices(bays + 1).map(column), ...indices(storeys).map((floor) => slab(floor + 1))]
      .map((line) => `M${points(line)}`)
      .join(''),
  );
</script>

{#if ghost}
  <polyline class="stroke thin dashed tone-muted" points={outline} />
{:else}
  <polygon class="infill" points={outline} />
  <path
    class="members"
    style:stroke-width={Math.min(3, height / storeys / 7, width / bays / 7)}
    d={members}
  />
{/if}
