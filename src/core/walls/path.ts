import { InputError, message } from '../calc/index.ts';
import { stateAt, straightState, type WallState } from './equilibrium.ts';
import { STEEL } from './materials.ts';
import { lastBefore, summit } from './search.ts';
import type { Section } from './section.ts';

/**
 * What ends a curve: the edge reaches 10 ε₀, a bar reaches its breaking strain, the axial load can
 * no longer be balanced, or the moment has fallen to zero.
 */
export type Failure = 'crushing' | 'rupture' | 'collapse' | 'exhaustion';

/** A survey of the response from no curvature to failure, on a grid that only the section decides. */
export interface Path {
  readonly section: Section;
  readonly states: readonly WallState[];
  readonly end: WallState;
  readonly failure: Failure;
}

const GROWTH = 1.12;
const FIRST_STRAIN = 0.0003;
const FEWEST_STATES = 24;
/** A hump of the survey this near the highest may hide the true peak. */
const RIVAL = 0.02;
/** The parts into which each step of the survey is cut near the top, where humps can lie close together. */
const CLOSER = [0.25, 0.5, 0.75];

function failureOf(section: Section, end: WallState, beyond: WallState | undefined): Failure {
  if (beyond) return 'exhaustion';
  if (end.edgeStrain > 0.999 * section.crushingStrain) return 'crushing';
  return end.steelStrain > STEEL.necking ? 'rupture' : 'collapse';
}

/** The states at these curvatures, leaving out any that is past failure. */
export function statesAt(section: Section, curvatures: readonly number[]): WallState[] {
  return curvatures.map((at) => stateAt(section, at)).filter((state) => state !== undefined);
}

export function surveyPath(section: Section): Path {
  // With a bar this deep, one of the two materials must fail at a finite curvature.
  if (section.depth < 1) throw new InputError('bars', message('wall.noTensionBar'));
  let last = straightState(section);
  const states = [last];
  const survivor = (at: number): WallState | undefined => {
    const state = stateAt(section, at);
    return state && state.moment < 0 && last.moment >= 0 && state.edgeStrain > FIRST_STRAIN
      ? undefined
      : state;
  };
  let next = (FIRST_STRAIN * 1e3) / section.length;
  for (let state = survivor(next); state; state = survivor((next *= GROWTH))) {
    states.push((last = state));
  }
  const at = lastBefore((curvature) => (survivor(curvature) ? -1 : Infinity), last.curvature, next);
  const end = stateAt(section, at) ?? last;
  const failure = failureOf(section, end, stateAt(section, at * (1 + 1e-8)));
  const even = Array.from({ length: FEWEST_STATES }, (_, step) => (at * step) / FEWEST_STATES);
  const before = states.length < FEWEST_STATES ? statesAt(section, even) : states;
  return {
    section,
    states: [...before.filter(({ curvature }) => curvature < at), end],
    end,
    failure,
  };
}

/** The state at which `excess` first turns positive after `from`, unless failure comes sooner. */
export function firstReaching(
  { section, states }: Path,
  excess: (state: WallState) => number,
  from?: WallState,
): WallState | undefined {
  const ahead = from ? [from, ...states.filter((s) => s.curvature > from.curvature)] : states;
  const index = ahead.findIndex((state) => excess(state) > 0);
  const [before, after] = [ahead[index - 1], ahead[index]];
  if (!before || !after) return after;
  const excessAt = (curvature: number): number => {
    const state = stateAt(section, curvature);
    return state ? excess(state) : Infinity;
  };
  return stateAt(section, lastBefore(excessAt, before.curvature, after.curvature));
}

/** The greatest moment. Hardening steel can give a curve a second hump, so each rival is climbed. */
export function peakOf({ section, states: survey }: Path): WallState {
  const higher = (a: WallState, b: WallState): WallState => (b.moment > a.moment ? b : a);
  const below = (state: WallState, share: number): number =>
    state.moment - share * Math.abs(state.moment);
  const nearTop = below(survey.reduce(higher), RIVAL);
  const states = survey.flatMap((state, index) => {
    const next = survey[index + 1];
    if (!next || Math.max(state.moment, next.moment) < nearTop) return state;
    const step = next.curvature - state.curvature;
    return [
      state,
      ...statesAt(
        section,
        CLOSER.map((share) => state.curvature + share * step),
      ),
    ];
  });
  const highest = states.reduce(higher);
  const floor = below(highest, RIVAL / 2);
  const momentAt = (at: number): number => stateAt(section, at)?.moment ?? -Infinity;
  const summits = states.flatMap((state, index) => {
    const [before, after] = [states[index - 1] ?? state, states[index + 1] ?? state];
    const isHump = state.moment >= Math.max(floor, before.moment, after.moment);
    return isHump ? summit(momentAt, before.curvature, after.curvature) : [];
  });
  return statesAt(section, summits).reduce(higher, highest);
}
