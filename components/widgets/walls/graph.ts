import type { Point, Position } from '#components/kit/index.ts';

/** A small graph inside a drawing, for a curve that carries a handle. */
export interface Graph {
  readonly box: {
    readonly left: number;
    readonly right: number;
    readonly top: number;
    readonly bottom: number;
  };
  /** The value at the right and at the top. Both axes start at zero. */
  readonly most: Point;
  at(point: Point): Position;
  valueAt(position: Position): number;
}

export function graphOf(box: Graph['box'], most: Point): Graph {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  return {
    box,
    most,
    at: ([x, y]) => [
      box.left + width * Math.min(1, x / most[0]),
      box.bottom - (height * Math.max(0, y)) / most[1],
    ],
    valueAt: ([x]) => (most[0] * (x - box.left)) / width,
  };
}
