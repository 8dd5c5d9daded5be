import { formula, ours, valueOf, variable, wallPaper } from '../calc/index.ts';
import type { WallState } from './equilibrium.ts';
import { STEEL, yieldStrainOf } from './materials.ts';
import { firstReaching, peakOf, statesAt, surveyPath, type Failure, type Path } from './path.ts';
import { sectionOf, type Wall } from './section.ts';

/** An edge strain of 0.004 or 0.003 (or 0.08 in the steel), a fall to 95% or 80% of the peak, or failure. */
export const CRITERIA = ['edge-004', 'edge-003', 'drop-95', 'drop-80', 'failure'] as const;
export type UltimateCriterion = (typeof CRITERIA)[number];

/** The yield curvature that the paper takes for every wall, 1/m. */
export const PAPER_YIELD_CURVATURE = 0.0021;
const FIRST_YIELD_EDGE = 0.002;
const NOMINAL = { edge: 0.004, steel: 0.015 };

export interface KeyPoint extends WallState {
  /** Which limit was met: a material's strain, the fall in moment, or failure before any of them. */
  readonly cause: 'concrete' | 'steel' | 'drop' | Failure;
}

export interface CurveOptions {
  /** How many curvatures to sample, 100 unless given. The key points are added to them. */
  readonly samples?: number;
  /** `edge-004` unless given. */
  readonly ultimate?: UltimateCriterion;
  /** A yield curvature to use in place of the computed one, 1/m. */
  readonly yieldCurvature?: number;
}

export interface MomentCurvature {
  /** In order of curvature, from zero to failure. */
  readonly points: readonly WallState[];
  readonly firstYield: KeyPoint;
  readonly nominal: KeyPoint;
  readonly peak: WallState;
  readonly ultimate: KeyPoint;
  readonly failure: KeyPoint;
  /** The bilinear curve's corner, 1/m. Null if the section yields before it carries a positive moment. */
  readonly yieldCurvature: number | null;
  /** Ultimate over yield curvature. Null when `yieldCurvature` is. */
  readonly ductility: number | null;
}

export const firstYieldCurvature = variable('wall.firstYieldCurvature', "\\varphi'_y", '1/m');
export const firstYieldMoment = variable('wall.firstYieldMoment', "M'_y", 'kN.m');
export const nominalMoment = variable('wall.nominalMoment', 'M_n', 'kN.m');
export const peakMoment = variable('wall.peakMoment', 'M_{max}', 'kN.m');
export const yieldCurvature = variable('wall.yieldCurvature', '\\varphi_y', '1/m');
export const ultimateCurvature = variable('wall.ultimateCurvature', '\\varphi_u', '1/m');
export const ductility = variable('wall.ductility', '\\mu_\\varphi');

export const yieldCurvatureFormula = formula({
  id: 'wall-yield-curvature',
  result: yieldCurvature,
  expression: 'first * (Mn / My)',
  where: { first: firstYieldCurvature, Mn: nominalMoment, My: firstYieldMoment },
  source: ours,
});

export const ductilityFormula = formula({
  id: 'wall-curvature-ductility',
  result: ductility,
  expression: 'phiU / phiY',
  where: { phiU: ultimateCurvature, phiY: yieldCurvature },
  source: wallPaper('3'),
});

const failurePoint = ({ end, failure }: Path): KeyPoint => ({ ...end, cause: failure });

function strainPoint(path: Path, edge: number, steel: number): KeyPoint {
  const state = firstReaching(
    path,
    (s) => Math.max(s.edgeStrain / edge, s.steelStrain / steel) - 1,
  );
  if (!state) return failurePoint(path);
  return {
    ...state,
    cause: state.edgeStrain / edge > state.steelStrain / steel ? 'concrete' : 'steel',
  };
}

function dropPoint(path: Path, peak: WallState, share: number): KeyPoint {
  const state = firstReaching(path, ({ moment }) => share * peak.moment - moment, peak);
  return state ? { ...state, cause: 'drop' } : failurePoint(path);
}

const ULTIMATES: Record<UltimateCriterion, (path: Path, peak: WallState) => KeyPoint> = {
  'edge-004': (path) => strainPoint(path, 0.004, STEEL.necking),
  'edge-003': (path) => strainPoint(path, 0.003, STEEL.necking),
  'drop-95': (path, peak) => dropPoint(path, peak, 0.95),
  'drop-80': (path, peak) => dropPoint(path, peak, 0.8),
  failure: failurePoint,
};

/** Samples crowd towards the origin, where the curve turns. */
function pointsOf(path: Path, samples: number, keys: readonly WallState[]): WallState[] {
  const sampled = Array.from(
    { length: samples - 1 },
    (_, step) => path.end.curvature * (step / (samples - 1)) ** 2,
  );
  const curvatures = new Set([...sampled, ...keys.map(({ curvature }) => curvature)]);
  return statesAt(
    path.section,
    [...curvatures].sort((a, b) => a - b),
  );
}

/** The part of a wall's response that no option changes. */
export interface Survey extends Pick<MomentCurvature, 'firstYield' | 'nominal' | 'peak'> {
  readonly path: Path;
}

/** For a wall whose numbers are known to be sound. */
export function surveyOf(wall: Wall): Survey {
  const path = surveyPath(sectionOf(wall));
  return {
    path,
    firstYield: strainPoint(path, FIRST_YIELD_EDGE, yieldStrainOf(wall.fy)),
    nominal: strainPoint(path, NOMINAL.edge, NOMINAL.steel),
    peak: peakOf(path),
  };
}

/** `points` is sampled when first read. */
export function traceCurve(
  { path, firstYield, nominal, peak }: Survey,
  options: CurveOptions = {},
): MomentCurvature {
  const ultimate = ULTIMATES[options.ultimate ?? 'edge-004'](path, peak);
  const [first, My, Mn] = [firstYield.curvature, firstYield.moment, nominal.moment];
  // A moment this small beside the peak is a zero that the search has stopped just short of.
  const isBilinear = first > 0 && Math.min(My, Mn) > 1e-6 * Math.abs(peak.moment);
  const phiY =
    options.yieldCurvature ??
    (isBilinear ? valueOf(yieldCurvatureFormula, { first, Mn, My }) : null);
  const keys = [firstYield, nominal, peak, ultimate, path.end];
  let points: readonly WallState[] | undefined;
  return {
    get points() {
      return (points ??= pointsOf(path, options.samples ?? 100, keys));
    },
    firstYield,
    nominal,
    peak,
    ultimate,
    failure: failurePoint(path),
    yieldCurvature: phiY,
    ductility: phiY && valueOf(ductilityFormula, { phiU: ultimate.curvature, phiY }),
  };
}
