import type { Point, Tone } from '#components/kit/index.ts';
import type { Dash } from '#components/kit/chart/spec.ts';
import type { MomentCurvature } from '#core/walls/curve.ts';
import type { WallState } from '#core/walls/equilibrium.ts';

export const KEY_POINTS = ['firstYield', 'nominal', 'peak', 'ultimate', 'failure'] as const;
export type KeyPointName = (typeof KEY_POINTS)[number];

/** Curves that share a plot differ in dash as well as in colour. */
const PENS: readonly { tone: Tone; dash: Dash }[] = [
  { tone: 'live', dash: 'dashed' },
  { tone: 'wind', dash: 'dotted' },
  { tone: 'imposed', dash: 'solid' },
  { tone: 'quake', dash: 'dashed' },
  { tone: 'dead', dash: 'dotted' },
  { tone: 'good', dash: 'solid' },
  { tone: 'muted', dash: 'dashed' },
];

export const penFor = (index: number): { tone: Tone; dash: Dash } =>
  PENS[index] ?? { tone: 'muted', dash: 'solid' };

export const pointOf = ({ curvature, moment }: WallState): Point => [curvature, moment];

/** Elastic up to the nominal moment, then level to the ultimate curvature. */
export function bilinearOf({ yieldCurvature, nominal, ultimate }: MomentCurvature): Point[] {
  if (yieldCurvature === null) return [];
  const end = Math.max(yieldCurvature, ultimate.curvature);
  return [
    [0, 0],
    [yieldCurvature, nominal.moment],
    [end, nominal.moment],
  ];
}
