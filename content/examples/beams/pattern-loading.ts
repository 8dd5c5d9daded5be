import { checkBeam } from '#core/beams/check-beam.ts';
import { continuousBeam } from '#core/beams/continuous-beam.ts';
import { solve, type SolutionOf } from '#core/calc/index.ts';

export const loads = { dead: 28, live: 34 };

export const fiveSpans = checkBeam({
  spans: Array(5).fill(5),
  dead: Array(5).fill(loads.dead),
  live: Array(5).fill(loads.live),
});

export const fourRooms = { spans: Array(4).fill({ length: 5, ...loads }) };

const school = (first: boolean, second: boolean): SolutionOf<typeof continuousBeam> =>
  solve(continuousBeam, {
    spans: [
      { length: 6, ...loads, loaded: first },
      { length: 5, ...loads, loaded: second },
    ],
  });

export const both = school(true, true);
export const first = school(true, false);
export const second = school(false, true);
