import { InputError, message } from '../calc/index.ts';
import type { Bar } from './section.ts';

/** From a wall's end, or a boundary column's inner face, to the centre of the nearest bars, mm. */
export const COVER = 50;
const COLUMN_SPACING = 250;

interface Outline {
  readonly length: number;
  readonly thickness: number;
  /** The greatest distance between rows of the web, mm. */
  readonly spacing: number;
}

/** Even positions from one to the other, no farther apart than `spacing`. */
function rowsBetween(from: number, to: number, spacing: number): number[] {
  const gaps = Math.max(1, Math.ceil((to - from) / spacing - 1e-9));
  return Array.from({ length: gaps + 1 }, (_, row) => from + ((to - from) * row) / gaps);
}

function sharing(area: number, rows: readonly number[]): Bar[] {
  return rows.map((x) => ({ x, area: area / rows.length }));
}

/** The area of a row: one bar on each face. */
export function rowArea(diameter: number): number {
  return (Math.PI * diameter ** 2) / 2;
}

export function barsByDiameter({ length, spacing }: Outline, diameter: number): Bar[] {
  return rowsBetween(COVER, length - COVER, spacing).map((x) => ({ x, area: rowArea(diameter) }));
}

/** `ratio` is a percentage of the whole section. */
export function barsByRatio({ length, thickness, spacing }: Outline, ratio: number): Bar[] {
  return sharing((ratio / 100) * length * thickness, rowsBetween(COVER, length - COVER, spacing));
}

/** A column at each end and a web between them, each with a percentage of its own concrete. */
export function barsWithBoundaries(
  { length, thickness, spacing }: Outline,
  webRatio: number,
  column: { readonly length: number; readonly ratio: number },
): Bar[] {
  const web = length - 2 * column.length;
  if (web <= 0) {
    const limit = { value: length / 2, unit: 'mm' } as const;
    throw new InputError('boundaryLength', message('wall.columnsMeet', { limit }));
  }
  const near = sharing(
    (column.ratio / 100) * column.length * thickness,
    rowsBetween(COVER, column.length - COVER, COLUMN_SPACING),
  );
  const count = Math.ceil(web / spacing);
  const rows = Array.from(
    { length: count },
    (_, row) => column.length + (web * (row + 0.5)) / count,
  );
  return [
    ...near,
    ...sharing((webRatio / 100) * web * thickness, rows),
    ...mirrored(near, length).reverse(),
  ];
}

/** The same bars seen from the other end. */
export function mirrored(bars: readonly Bar[], length: number): Bar[] {
  return bars.map(({ x, area }) => ({ x: length - x, area }));
}

export function checkBarsInside(bars: readonly Bar[], length: number): void {
  const index = bars.findIndex(({ x }) => x > length);
  if (index < 0) return;
  const limit = { value: length, unit: 'mm' } as const;
  throw new InputError(`bars.${index}.x`, message('wall.barOutside', { limit }));
}
