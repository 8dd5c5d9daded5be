import { checkBeam } from '#core/beams/check-beam.ts';
import { continuousBeam } from '#core/beams/continuous-beam.ts';
import { solve } from '#core/calc/index.ts';

export const twoSpans = checkBeam({ spans: [6, 6], dead: [20, 20] });

export const clinic = solve(continuousBeam, {
  spans: [4, 6, 5].map((length) => ({ length, dead: 26, live: 14 })),
  points: [{ span: 2, at: 2, dead: 60 }],
});
