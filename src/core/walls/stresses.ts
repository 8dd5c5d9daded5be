import type { WallState } from './equilibrium.ts';
import { bendsBetween, stressAt } from './law.ts';
import { STEEL, yieldStrainOf } from './materials.ts';
import { concreteResultant, sectionOf, steelResultant, type Bar, type Wall } from './section.ts';

export interface BarState extends Bar {
  /** Compression positive. */
  readonly strain: number;
  readonly stress: number;
  readonly phase: 'elastic' | 'yielded' | 'hardening';
}

/** What is going on inside the section, in mm, MPa, kN and kN·m. */
export interface Stresses {
  readonly bars: readonly BarState[];
  /** The corners of the concrete's stress diagram, from one end of the wall to the other. */
  readonly block: readonly (readonly [x: number, stress: number])[];
  readonly concreteForce: number;
  readonly concreteMoment: number;
  readonly steelCompression: number;
  readonly steelTension: number;
  readonly steelMoment: number;
}

export function stressesOf(wall: Wall, { curvature, edgeStrain }: WallState): Stresses {
  const section = sectionOf(wall);
  const slope = curvature / 1e3;
  const yielding = yieldStrainOf(wall.fy) * (1 - 1e-8);
  const bars = section.bars.map((bar): BarState => {
    const strain = edgeStrain - slope * bar.x;
    const size = Math.abs(strain);
    const phase = size < yielding ? 'elastic' : size <= STEEL.hardening ? 'yielded' : 'hardening';
    return { ...bar, strain, stress: stressAt(section.steel, strain), phase };
  });
  const bends = bendsBetween(section.concrete, edgeStrain - slope * wall.length, edgeStrain);
  const corners = [0, ...bends.map((strain) => (edgeStrain - strain) / slope), wall.length];
  const total = (sign: number): number =>
    bars.reduce((sum, { area, stress }) => sum + area * Math.max(0, sign * stress), 0) / 1e3;
  const concrete = concreteResultant(section, edgeStrain, slope);
  return {
    bars,
    block: corners.map((x) => [x, stressAt(section.concrete, edgeStrain - slope * x)]),
    concreteForce: concrete.force / 1e3,
    concreteMoment: concrete.moment / 1e6,
    steelCompression: total(1),
    steelTension: total(-1),
    steelMoment: steelResultant(section, edgeStrain, slope).moment / 1e6,
  };
}
