import type { Bar, Wall } from '#core/walls/section.ts';
import { COVER } from '#core/walls/layout.ts';

/** Where a wall's plan lies in a drawing. One scale serves both directions. */
export interface Plan {
  readonly left: number;
  readonly right: number;
  readonly middle: number;
  readonly half: number;
  readonly scale: number;
  x(mm: number): number;
}

/** The plan as large as fits 310 units by `depth`, centred on the height `middle`. */
export function planOf(
  { length, thickness }: Pick<Wall, 'length' | 'thickness'>,
  middle: number,
  depth = 40,
): Plan {
  const scale = Math.min(310 / length, depth / thickness);
  const left = 185 - (length * scale) / 2;
  const x = (mm: number): number => left + mm * scale;
  return { left, right: x(length), middle, half: (thickness * scale) / 2, scale, x };
}

/** How far a bar's centre is from the wall's centre line. */
export function faceOffset({ half, scale }: Plan): number {
  return Math.max(half / 2, half - COVER * scale);
}

export function circle(x: number, y: number, radius: number): string {
  const r = radius.toFixed(2);
  return `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${r} ${r} 0 1 0 ${(2 * radius).toFixed(2)} 0a${r} ${r} 0 1 0 ${(-2 * radius).toFixed(2)} 0`;
}

/** Each row as two bars at their true size, plus `pen` so that the thinnest still shows. */
export function barsPath(plan: Plan, bars: readonly Bar[], pen = 0.9): string {
  const offset = faceOffset(plan);
  return bars
    .map(({ x, area }) => {
      const radius = Math.sqrt(area / (2 * Math.PI)) * plan.scale + pen;
      return [-offset, offset]
        .map((side) => circle(plan.x(x), plan.middle + side, radius))
        .join('');
    })
    .join('');
}
