import { InputError, message } from '../calc/index.ts';
import { bendsBetween, extremeStress, segmentAt, steepest } from './law.ts';
import { STEEL } from './materials.ts';
import { forceOf, momentOf, type Section } from './section.ts';

/** The section in axial equilibrium at one curvature. */
export interface WallState {
  /** 1/m. */
  readonly curvature: number;
  /** kN·m about mid-length. */
  readonly moment: number;
  /** At the compressed edge, compression positive. */
  readonly edgeStrain: number;
  /** In the farthest bar, tension positive. */
  readonly steelStrain: number;
}

const TOLERANCE = 1e-11;
const FIRST_REACH = 0.001;
/** Far more than the ten or so that a root takes, or the hundred or so beside a fold. */
const MOST_STEPS = 1000;

/** No less than d(force)/d(edge strain) anywhere between the edge strains `low` and `high`. */
function stiffnessBound(section: Section, low: number, high: number, slope: number): number {
  const { concrete, length, thickness } = section;
  const drop = slope * length;
  let perThickness = length * steepest(segmentAt(concrete, high), low - drop);
  if (drop > 1e-12) {
    // The concrete's stiffness is the difference between the stresses at its two ends, over the slope.
    const spread =
      extremeStress(concrete, low, high, 1) + extremeStress(concrete, low - drop, high - drop, -1);
    perThickness = Math.min(perThickness, spread / slope);
  }
  let bound = perThickness * thickness;
  let piece = section.steel;
  for (const { x, area } of section.bars) {
    piece = segmentAt(piece, high - slope * x);
    bound += area * steepest(piece, low - slope * x);
  }
  return bound;
}

/**
 * The edge strain nearest zero that balances the load, or NaN if the materials fail first.
 * Softening gives the force several roots. Each step is Newton's with a stiffness that cannot be
 * exceeded within its reach, so none can jump over the first root and land on a crushed one.
 */
function balancingStrain(section: Section, slope: number): number {
  const { load, crushingStrain } = section;
  const start = load - forceOf(section, 0, slope);
  const way = start < 0 ? -1 : 1;
  const limit = way > 0 ? crushingStrain : STEEL.rupture;
  const tolerance = TOLERANCE * (Math.abs(load) + Math.abs(start));
  let lacking = Math.abs(start);
  let gone = 0;
  let reach = FIRST_REACH;
  for (let count = 0; lacking > tolerance; count++) {
    if (gone >= limit || count === MOST_STEPS) return NaN;
    const low = way > 0 ? gone : -gone - reach;
    const stiffness = stiffnessBound(section, low, low + reach, slope);
    const step = stiffness * reach > lacking ? lacking / stiffness : reach;
    if (gone + step === gone) break;
    gone = Math.min(limit, gone + step);
    lacking = way * (load - forceOf(section, way * gone, slope));
    reach = step === reach ? 2 * step : step;
  }
  return way * gone;
}

/** Undefined past failure: crushed concrete, a broken bar, or no equilibrium at all. */
export function stateAt(section: Section, curvature: number): WallState | undefined {
  const slope = curvature / 1e3;
  const edgeStrain = balancingStrain(section, slope);
  const steelStrain = slope * section.depth - edgeStrain;
  if (!(steelStrain <= STEEL.rupture)) return undefined;
  return { curvature, moment: momentOf(section, edgeStrain, slope) / 1e6, edgeStrain, steelStrain };
}

/** The greatest tension (negative) and compression that the straight section carries, kN. */
function axialLimits(section: Section): { tension: number; compression: number } {
  const { concrete, steel, crushingStrain } = section;
  const strains = [concrete, steel].flatMap((law) => bendsBetween(law, 0, crushingStrain));
  return {
    tension: forceOf(section, -STEEL.strongest, 0) / 1e3,
    compression: Math.max(...strains.map((strain) => forceOf(section, strain, 0))) / 1e3,
  };
}

/** The state before any bending. Throws `InputError` for a load that leaves no strength to bend with. */
export function straightState(section: Section): WallState {
  const { tension, compression } = axialLimits(section);
  const load = (section.load / 1e3) * (1 + 1e-9);
  const state = load > tension && load < compression ? stateAt(section, 0) : undefined;
  if (state) return state;
  const [key, value] =
    load < 0 ? ['wall.tooMuchTension', -tension] : ['wall.tooMuchCompression', compression];
  throw new InputError('axial', message(key, { limit: { value, unit: 'kN' } }));
}
