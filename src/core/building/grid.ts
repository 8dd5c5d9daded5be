import { InputError, message } from '../calc/index.ts';
import type { Building, Direction, PlacedWall } from './inputs.ts';

export const GRID = ['baysX', 'baysY', 'bayX', 'bayY'] as const;
export type Grid = Pick<Building, (typeof GRID)[number]>;

/** A crossing of two grid lines, each counted from 1. */
export type Node = readonly [x: number, y: number];

/** What one support carries on every floor: slab in m², beams in m. */
export interface Tributary {
  readonly area: number;
  readonly beams: number;
}

export const across = (direction: Direction): Direction => (direction === 'x' ? 'y' : 'x');

/** The bays met when walking in this direction. Lengths in m. */
export function along(
  grid: Grid,
  direction: Direction,
): { bays: number; bay: number; length: number } {
  const [bays, bay] = direction === 'x' ? [grid.baysX, grid.bayX] : [grid.baysY, grid.bayY];
  return { bays, bay, length: bays * bay };
}

/** Half a bay on each side of a grid line, measured in this direction. */
export function reach(grid: Grid, direction: Direction, line: number): number {
  const { bays, bay } = along(grid, direction);
  return line === 1 || line === bays + 1 ? bay / 2 : bay;
}

export function nodesOf({ direction, line, from, bays }: PlacedWall): Node[] {
  return Array.from({ length: bays + 1 }, (_, step) =>
    direction === 'x' ? [from + step, line] : [line, from + step],
  );
}

export const wallLength = (grid: Grid, wall: PlacedWall): number =>
  wall.bays * along(grid, wall.direction).bay;

function wallsAt(walls: readonly PlacedWall[], [x, y]: Node): PlacedWall[] {
  return walls.filter(({ direction, line, from, bays }) => {
    const [on, at] = direction === 'x' ? [y, x] : [x, y];
    return on === line && at >= from && at <= from + bays;
  });
}

/** A column stands at every crossing that no wall touches. */
export function columnsOf(grid: Grid, walls: readonly PlacedWall[]): Node[] {
  const nodes: Node[] = [];
  for (let x = 1; x <= grid.baysX + 1; x++)
    for (let y = 1; y <= grid.baysY + 1; y++) nodes.push([x, y]);
  const keyOf = ([x, y]: Node): number => 100 * x + y;
  const taken = new Set(walls.flatMap(nodesOf).map(keyOf));
  return nodes.filter((node) => !taken.has(keyOf(node)));
}

function nodeTributary(grid: Grid, [x, y]: Node): Tributary {
  const [a, b] = [reach(grid, 'x', x), reach(grid, 'y', y)];
  return { area: a * b, beams: a + b };
}

/** A wall takes the place of the columns that it touches. Walls that meet share a crossing equally. */
export function wallTributaries(
  grid: Grid,
  walls: readonly PlacedWall[],
  wall: PlacedWall,
): Tributary[] {
  return nodesOf(wall).map((node) => {
    const { area, beams } = nodeTributary(grid, node);
    const sharing = wallsAt(walls, node).length;
    return { area: area / sharing, beams: beams / sharing };
  });
}

const known = new WeakMap<Building, readonly InputError[]>();

/** The inputs that are each within range but do not fit the building. Every section asks, so the answer is kept. */
export function conflictsOf(building: Building): readonly InputError[] {
  const found = known.get(building) ?? findConflicts(building);
  known.set(building, found);
  return found;
}

function findConflicts(building: Building): InputError[] {
  const { walls } = building;
  const found: InputError[] = [];
  const refuse = (path: string, key: string, params?: Record<string, number>): void => {
    found.push(new InputError(path, message(`building.fault.${key}`, params)));
  };
  const onGrid = (path: string, line: number, direction: Direction): boolean => {
    const last = along(building, direction).bays + 1;
    if (line > last) refuse(path, 'offGrid', { last });
    return line <= last;
  };

  for (const [index, wall] of walls.entries()) {
    const last = along(building, wall.direction).bays + 1;
    const other = walls.findIndex(
      ({ direction, line, from, bays }) =>
        direction === wall.direction &&
        line === wall.line &&
        from < wall.from + wall.bays &&
        wall.from < from + bays,
    );
    if (!onGrid(`walls.${index}.line`, wall.line, across(wall.direction))) continue;
    if (wall.from + wall.bays > last)
      refuse(`walls.${index}.${wall.from < last ? 'bays' : 'from'}`, 'pastEdge', { last });
    else if (other < index) refuse(`walls.${index}.from`, 'overlap', { number: other + 1 });
  }
  onGrid('beamLine', building.beamLine, across(building.beamDirection));
  onGrid('columnX', building.columnX, 'x');
  onGrid('columnY', building.columnY, 'y');
  const [host] = wallsAt(walls, [building.columnX, building.columnY]);
  if (host) refuse('columnX', 'inWall', { number: walls.indexOf(host) + 1 });
  if (!walls.length) refuse('wall', 'noWalls');
  else if (building.wall > walls.length) refuse('wall', 'noSuchWall', { last: walls.length });
  return found;
}
