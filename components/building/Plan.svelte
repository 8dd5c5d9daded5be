<!-- @component A floor plan inside a drawing: grid, columns and numbered walls, with one member picked out. -->
<script lang="ts">
  import { clamp, indices, Label, points, type Position } from '#components/kit/index.ts';
  import { across, along, columnsOf, nodesOf, type Node } from '#core/building/grid.ts';
  import type { Building } from '#core/building/inputs.ts';
  import type { PlanScale } from './plan.ts';

  interface Props {
    building: Building;
    scale: PlanScale;
    /** The member to pick out, with the slab that it carries. */
    show?: 'beam' | 'column' | 'share';
    /** Gets the grid coordinates of a tap. Fields do the same for the keyboard. */
    ontap?: (lines: Node) => void;
  }

  const { building, scale, show, ontap }: Props = $props();
  const { baysX, baysY, bayX, bayY, walls } = $derived(building);
  const [left, bottom] = $derived(scale.at([1, 1]));
  const [right, top] = $derived(scale.at([baysX + 1, baysY + 1]));
  const inside = ([x, y]: Node): Position =>
    scale.at([clamp(x, 1, baysX + 1), clamp(y, 1, baysY + 1)]);
  const half = $derived(clamp(Math.min(bayX, bayY) * scale.perMetre * 0.09, 1, 3));
  const grid = $derived(
    indices(baysX + 1)
      .map((i) => `M${scale.at([i + 1, 1])[0]} ${bottom + 5}V${top - 5}`)
      .join('') +
      indices(baysY + 1)
        .map((j) => `M${left - 5} ${scale.at([1, j + 1])[1]}H${right + 5}`)
        .join(''),
  );
  const columns = $derived(
    columnsOf({ baysX, baysY, bayX, bayY }, walls)
      .map(scale.at)
      .map(
        ([x, y]) =>
          `M${(x - half).toFixed(1)} ${(y - half).toFixed(1)}h${2 * half}v${2 * half}h${-2 * half}z`,
      )
      .join(''),
  );
  /** Every line is named where there is room, and otherwise every few. */
  const named = (bays: number, pitch: number): number[] =>
    indices(bays + 1)
      .filter((line) => line % Math.ceil(pitch) === 0)
      .map((line) => line + 1);

  /** In a crowd, only the chosen wall is numbered. */
  const isCrowded = $derived(walls.length > 12 && Math.min(bayX, bayY) * scale.perMetre < 24);
  const chosen = $derived(building.wall - 1);
  const wallPath = $derived(walls.map((wall) => `M${points(nodesOf(wall).map(inside))}`).join(''));

  const picked = $derived.by((): readonly Node[] => {
    if (show === 'column') return [[building.columnX, building.columnY]];
    const direction = building.beamDirection;
    const beam = {
      direction,
      line: building.beamLine,
      from: 1,
      bays: along(building, direction).bays,
      thickness: 0,
    };
    const member = show === 'beam' ? beam : show && walls[building.wall - 1];
    return member && member.line <= along(building, across(member.direction)).bays + 1
      ? nodesOf(member)
      : [];
  });
  const [first, last] = $derived([picked[0], picked.at(-1)]);

  function tap({ clientX, clientY, currentTarget }: MouseEvent): void {
    const toDrawing = (currentTarget as SVGGraphicsElement).getScreenCTM()?.inverse();
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    ontap?.(scale.lines([x, y]));
  }
</script>

<rect class="infill" x={left} y={top} width={right - left} height={bottom - top} />
{#if first && last}
  {@const [x1, y1] = inside([first[0] - 0.5, last[1] + 0.5])}
  {@const [x2, y2] = inside([last[0] + 0.5, first[1] - 0.5])}
  <rect class="tint tone-live" x={x1} y={y1} width={x2 - x1} height={y2 - y1} />
  <rect class="stroke thin dashed tone-live" x={x1} y={y1} width={x2 - x1} height={y2 - y1} />
{/if}
<path class="stroke thin tone-muted" d={grid} />
<path class="solid" d={columns} />
<path class="stroke tone-accent" style:stroke-width={2.2 * half + 1} d={wallPath} />
{#if first && last}
  <polyline
    class="stroke tone-live"
    style:stroke-width={2.2 * half + (show === 'beam' ? -2 : 2)}
    stroke-linecap="square"
    points={points([inside(first), inside(last)])}
  />
{/if}
{#each [...walls.entries()].filter(([index]) => !isCrowded || index === chosen) as [index, { direction, line, from, bays }] (index)}
  {@const [x, y] = inside(direction === 'x' ? [from + bays / 2, line] : [line, from + bays / 2])}
  {@const inwards = line === 1 ? 1 : -1}
  <Label
    at={direction === 'x' ? [x, y - inwards * (half + 7)] : [x + inwards * (half + 8), y]}
    value={index + 1}
    tone="accent"
    small
    bold
  />
{/each}
{#each named(baysX, 24 / (bayX * scale.perMetre)) as line (line)}
  <Label at={[scale.at([line, 1])[0], bottom + 13]} text="X{line}" tone="muted" small />
{/each}
{#each named(baysY, 13 / (bayY * scale.perMetre)) as line (line)}
  <Label at={[left - 8, scale.at([1, line])[1]]} text="Y{line}" anchor="right" tone="muted" small />
{/each}
{#if ontap}
  <rect
    class="reach plan-taps"
    role="presentation"
    x={left - 10}
    y={top - 10}
    width={right - left + 20}
    height={bottom - top + 20}
    onclick={tap}
  />
{/if}
