import type { Wall } from '../src/core/walls/section.ts';

/* A plain fibre model, written from the paper's §2 and sharing no code with the solver. */

function between(strains: readonly number[], stresses: readonly number[], at: number): number {
  const next = strains.findIndex((strain) => strain > at);
  if (next < 1) return 0;
  const [e1 = 0, e2 = 0, s1 = 0, s2 = 0] = [
    strains[next - 1],
    strains[next],
    stresses[next - 1],
    stresses[next],
  ];
  return s1 + ((s2 - s1) * (at - e1)) / (e2 - e1);
}

export interface FibreModel {
  /** kN and kN·m for an edge strain and a curvature in 1/m. */
  resultant(edge: number, curvature: number): { force: number; moment: number };
  /** By bisection between two edge strains that bracket the equilibrium. */
  momentAt(curvature: number, low: number, high: number): number;
}

export function fibreModel(
  { length, thickness, fc, fy, axial, bars }: Wall,
  fibres: number,
): FibreModel {
  const e0 = (2 * fc) / (4700 * Math.sqrt(fc));
  const concreteStrains = [0, 0.2, 0.4, 0.6, 0.8, 0.9, 1, 4, 10].map((share) => share * e0);
  const concreteStresses = [0, 0.36, 0.64, 0.84, 0.96, 0.99, 1, 0.2, 0.2].map(
    (share) => share * fc,
  );
  const steelStrains = [0, fy / 200_000, 0.02, 0.05, 0.08, 0.1];
  const steelStresses = [0, fy, fy, 1.25 * fy, 1.25 * fy, 0];
  const width = length / fibres;

  const resultant: FibreModel['resultant'] = (edge, curvature) => {
    let force = 0;
    let moment = 0;
    for (let fibre = 0; fibre < fibres; fibre++) {
      const x = (fibre + 0.5) * width;
      const part =
        between(concreteStrains, concreteStresses, edge - (curvature * x) / 1e3) *
        width *
        thickness;
      force += part;
      moment += part * (length / 2 - x);
    }
    for (const { x, area } of bars) {
      const strain = edge - (curvature * x) / 1e3;
      const part =
        Math.sign(strain) * between(steelStrains, steelStresses, Math.abs(strain)) * area;
      force += part;
      moment += part * (length / 2 - x);
    }
    return { force: force / 1e3, moment: moment / 1e6 };
  };

  return {
    resultant,
    momentAt(curvature, low, high) {
      while (high - low > 1e-9) {
        const middle = (low + high) / 2;
        if (resultant(middle, curvature).force < axial) low = middle;
        else high = middle;
      }
      return resultant(low, curvature).moment;
    },
  };
}
