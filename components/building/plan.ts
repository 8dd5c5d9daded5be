import { clamp, type Position } from '#components/kit/drawing/geometry.ts';
import { along, type Grid, type Node } from '#core/building/grid.ts';
import type { Direction, PlacedWall } from '#core/building/inputs.ts';

/** Where a plan lies in a drawing. Grid lines count from 1, at the lower left. */
export interface PlanScale {
  readonly perMetre: number;
  at(node: Node): Position;
  /** The grid coordinates of a position, not rounded. */
  lines(position: Position): Node;
}

export function planScale(
  grid: Grid,
  [left, top, width, height]: readonly [number, number, number, number],
): PlanScale {
  const [x, y] = [along(grid, 'x'), along(grid, 'y')];
  const perMetre = Math.min(width / x.length, height / y.length);
  const x0 = left + (width - x.length * perMetre) / 2;
  const y0 = top + (height + y.length * perMetre) / 2;
  const [dx, dy] = [x.bay * perMetre, y.bay * perMetre];
  return {
    perMetre,
    at: ([i, j]) => [x0 + (i - 1) * dx, y0 - (j - 1) * dy],
    lines: ([px, py]) => [1 + (px - x0) / dx, 1 + (y0 - py) / dy],
  };
}

/** One bay of one grid line. */
export interface Edge {
  readonly direction: Direction;
  readonly line: number;
  readonly from: number;
}

export function nearestNode({ baysX, baysY }: Grid, [x, y]: Node): Node {
  return [clamp(Math.round(x), 1, baysX + 1), clamp(Math.round(y), 1, baysY + 1)];
}

export function nearestEdge(grid: Grid, [x, y]: Node): Edge {
  const [i, j] = nearestNode(grid, [x, y]);
  return Math.abs(y - j) * grid.bayY <= Math.abs(x - i) * grid.bayX
    ? { direction: 'x', line: j, from: clamp(Math.floor(x), 1, grid.baysX) }
    : { direction: 'y', line: i, from: clamp(Math.floor(y), 1, grid.baysY) };
}

const isOnLine = (wall: PlacedWall, edge: Edge): boolean =>
  wall.direction === edge.direction && wall.line === edge.line;

export const covers = (wall: PlacedWall, edge: Edge): boolean =>
  isOnLine(wall, edge) && wall.from <= edge.from && edge.from < wall.from + wall.bays;

/**
 * The walls after a tap on an edge: a bay is taken out of the wall that covers it, or is built and joined to the
 * walls that it touches on its line. Walls that the tap leaves alone stay the same objects.
 */
export function toggleWall(
  walls: readonly PlacedWall[],
  edge: Edge,
  thickness: number,
): PlacedWall[] {
  const end = (wall: PlacedWall): number => wall.from + wall.bays;
  const piece = (wall: PlacedWall, from: number, to: number): PlacedWall[] =>
    to > from ? [{ ...wall, from, bays: to - from }] : [];
  const cut = walls.find((wall) => covers(wall, edge));
  if (cut)
    return walls.flatMap((wall) =>
      wall === cut
        ? [...piece(cut, cut.from, edge.from), ...piece(cut, edge.from + 1, end(cut))]
        : wall,
    );
  const touching = walls.filter(
    (wall) => isOnLine(wall, edge) && (end(wall) === edge.from || wall.from === edge.from + 1),
  );
  const [first] = touching;
  if (!first) return [...walls, { ...edge, bays: 1, thickness }];
  const joined = piece(
    first,
    Math.min(edge.from, ...touching.map(({ from }) => from)),
    Math.max(edge.from + 1, ...touching.map(end)),
  );
  return walls.flatMap((wall) => (wall === first ? joined : touching.includes(wall) ? [] : wall));
}
