import { aci, formula, valueOf, variable } from '../calc/index.ts';
import { lawThrough } from './law.ts';
import { fc, yieldStrain, yieldStrainOf } from './materials.ts';
import { lastBefore } from './search.ts';
import { bothWays, forceOf, momentOf, sectionOf, type Section, type Wall } from './section.ts';
import { depth } from './variables.ts';

/* Design strength, for which the paper gives no method: a rectangular block and steel that never hardens. */

export const DESIGN_STRAIN = 0.003;
export const BLOCK_STRESS = 0.85;
export const blockFactor = variable('wall.blockFactor', '\\beta_1');
export const balancedDepth = variable('wall.balancedDepth', 'c_b', 'mm');

export const blockFactorFormula = formula({
  id: 'wall-block-factor',
  result: blockFactor,
  expression: 'max(0.65, min(0.85, b))',
  where: { b: variable('wall.blockLine', '\\beta') },
  source: aci(),
});

export const blockLineFormula = formula({
  id: 'wall-block-line',
  result: blockFactorFormula.where.b,
  expression: '0.85 - 0.05 * ((fc - 28) / 7)',
  where: { fc },
  source: aci(),
});

export const balancedDepthFormula = formula({
  id: 'wall-balanced-depth',
  result: balancedDepth,
  expression: `(${DESIGN_STRAIN} / (${DESIGN_STRAIN} + ey)) * d`,
  where: { ey: yieldStrain, d: depth },
  source: aci(),
});

/** kN and kN·m, without Ω. */
export interface Strength {
  readonly axial: number;
  readonly moment: number;
}

/** Its concrete law stands for the block only while the edge is at `DESIGN_STRAIN`. */
export function designSection(wall: Wall): Section {
  const beta = valueOf(blockFactorFormula, { b: valueOf(blockLineFormula, { fc: wall.fc }) });
  const blockEnd = (1 - beta) * DESIGN_STRAIN;
  return {
    ...sectionOf(wall),
    concrete: lawThrough([
      [blockEnd, 0],
      [blockEnd, BLOCK_STRESS * wall.fc],
    ]),
    steel: lawThrough(
      bothWays([
        [0, 0],
        [yieldStrainOf(wall.fy), wall.fy],
      ]),
    ),
  };
}

/** With the neutral axis `c` mm from the compressed edge. */
function strengthAt(section: Section, c: number): Strength {
  const slope = DESIGN_STRAIN / c;
  return {
    axial: forceOf(section, DESIGN_STRAIN, slope) / 1e3,
    moment: momentOf(section, DESIGN_STRAIN, slope) / 1e6,
  };
}

/** The moment that goes with an axial strength, or zero if the section has no such strength. */
export function momentStrength(wall: Wall, axial: number): number {
  const section = designSection(wall);
  const excess = (c: number): number => strengthAt(section, c).axial - axial;
  const [least, most] = [wall.length / 1e6, wall.length * 1e3];
  if (excess(least) > 0 || excess(most) <= 0) return 0;
  return strengthAt(section, lastBefore(excess, least, most)).moment;
}

export interface Interaction {
  /** From pure tension to pure compression. */
  readonly outline: readonly Strength[];
  /** The farthest bar yields as the edge reaches `DESIGN_STRAIN`. */
  readonly balanced: Strength;
}

export function interactionOf(wall: Wall): Interaction {
  const section = designSection(wall);
  const cb = valueOf(balancedDepthFormula, { ey: yieldStrainOf(wall.fy), d: section.depth });
  const shares = [
    1e-6,
    ...Array.from({ length: 40 }, (_, step) => (step + 1) / 32),
    1.5,
    2,
    3,
    Infinity,
  ];
  const depths = [cb, ...shares.map((share) => share * wall.length)].sort((a, b) => a - b);
  return { outline: depths.map((c) => strengthAt(section, c)), balanced: strengthAt(section, cb) };
}
