import { surveyOf, traceCurve, type CurveOptions, type MomentCurvature } from './curve.ts';
import type { Wall } from './section.ts';

/** Room for every wall of the parameter studies. */
const KEPT = 48;

/** Keeps the answers to the latest arguments, which are plain data. */
function remembering<Given extends unknown[], Answer>(
  work: (...given: Given) => Answer,
): (...given: Given) => Answer {
  const kept = new Map<string, Answer>();
  return (...given) => {
    const key = JSON.stringify(given);
    const answer = kept.get(key) ?? work(...given);
    kept.delete(key);
    kept.set(key, answer);
    const [oldest = key] = kept.keys();
    if (kept.size > KEPT) kept.delete(oldest);
    return answer;
  };
}

const recentSurvey = remembering(surveyOf);

/** For the calculators, whose readers often change only a definition or the curvature shown. */
export const recentCurve = remembering((wall: Wall, options?: CurveOptions): MomentCurvature =>
  traceCurve(recentSurvey(wall), options),
);
