import type { Unit } from '#core/calc/units.ts';
import type { Translatable } from '#src/i18n/translate.ts';
import type { Tone } from '../tone.ts';

/** In the core's units. The chart converts. */
export type Point = readonly [x: number, y: number];

/** A `Variable` with a domain is an axis. */
export interface Axis {
  readonly key: string;
  readonly tex?: string;
  readonly unit: Unit;
  /** Reverse it to draw moments on the tension side. */
  readonly domain: readonly [number, number];
  readonly log?: boolean;
  readonly ticks?: readonly number[];
}

interface Styled {
  readonly tone?: Tone;
  /** Puts it in the legend. */
  readonly label?: Translatable;
}

export type Dash = 'solid' | 'dashed' | 'dotted';

const DASHES: Record<Dash, string | undefined> = {
  solid: undefined,
  dashed: '6 4',
  dotted: '1 4',
};

export type Mark = Styled &
  (
    | {
        readonly kind: 'line';
        readonly points: readonly Point[];
        readonly dash?: Dash;
        readonly thin?: boolean;
      }
    /** A closed, lightly filled outline. */
    | { readonly kind: 'region'; readonly points: readonly Point[] }
    | { readonly kind: 'dots'; readonly points: readonly Point[]; readonly hollow?: boolean }
    /** A line across the chart at one `x` or one `y`. */
    | { readonly kind: 'rule'; readonly x?: number; readonly y?: number; readonly dash?: Dash }
    /** Rectangles by two opposite corners: bars, bands and the cells of a map. */
    | {
        readonly kind: 'boxes';
        readonly boxes: readonly (readonly [Point, Point])[];
        readonly opacity?: number;
      }
    /** Words beside a point, already translated. */
    | {
        readonly kind: 'note';
        readonly at: Point;
        readonly text: string;
        readonly side?: 'left' | 'right' | 'above' | 'below';
      }
  );

/** How both kinds of chart draw a line or a rule. */
export function strokeOf(mark: Extract<Mark, { kind: 'line' | 'rule' }>): {
  strokeWidth: number;
  strokeDasharray: string | undefined;
} {
  return mark.kind === 'rule'
    ? { strokeWidth: 1, strokeDasharray: DASHES[mark.dash ?? 'dashed'] }
    : { strokeWidth: mark.thin ? 1.2 : 2.2, strokeDasharray: DASHES[mark.dash ?? 'solid'] };
}

export const BOX_OPACITY = 0.7;

/** Charts have one size in drawing units and scale with the page, so the build can draw them. */
export const FRAME = { width: 360, left: 48, right: 16, top: 10, bottom: 26 } as const;

/** `count` even steps of a function, ends included. */
export function sample(from: number, to: number, count: number, y: (x: number) => number): Point[] {
  return Array.from({ length: count + 1 }, (_, step) => {
    const x = step === count ? to : from + ((to - from) * step) / count;
    return [x, y(x)];
  });
}

/** The next round number at or above `value`, so that an axis holds still while a value moves a little. */
export function roundUp(value: number, steps = [1, 1.5, 2, 3, 4, 6, 8]): number {
  if (value <= 0) return 1;
  const power = 10 ** Math.floor(Math.log10(value));
  return power * (steps.find((step) => step * power >= value) ?? 10);
}
