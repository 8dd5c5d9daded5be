import { InputError, message } from '../calc/index.ts';
import { checkedCurvature, checkedOptions, checkedWall } from './arguments.ts';
import { surveyOf, traceCurve, type CurveOptions, type MomentCurvature } from './curve.ts';
import { stateAt } from './equilibrium.ts';
import { mirrored } from './layout.ts';
import { surveyPath } from './path.ts';
import { sectionOf, type Wall } from './section.ts';

/**
 * The moment about mid-length, kN·m, at a curvature in 1/m. A negative curvature compresses the
 * other end.
 * @throws InputError for a faulty wall, a load that it cannot carry, or a curvature past failure.
 */
export function wallMomentAt(wall: Wall, curvature: number): number {
  const given = checkedWall(wall);
  const sign = checkedCurvature(curvature) < 0 ? -1 : 1;
  const bars = sign > 0 ? given.bars : mirrored(given.bars, given.length);
  const section = sectionOf({ ...given, bars });
  const state = stateAt(section, Math.abs(curvature));
  if (state) return sign * state.moment;
  const limit = { value: sign * surveyPath(section).end.curvature, unit: '1/m' } as const;
  throw new InputError('curvature', message('wall.pastFailure', { limit }));
}

/**
 * The moment–curvature curve to failure, with its key points and curvature ductility.
 * @throws InputError for a faulty wall or option, or a load that the wall cannot carry.
 */
export function momentCurvature(wall: Wall, options: CurveOptions = {}): MomentCurvature {
  // Spreading samples the points now, so the result is plain data.
  return { ...traceCurve(surveyOf(checkedWall(wall)), checkedOptions(options)) };
}
