import { rowIds, valueOf } from '../calc/index.ts';
import type { Table } from '../calc/table.ts';
import { validate } from '../calc/validate.ts';
import type { Variable } from '../calc/variable.ts';
import { axialRatio, COMPRESSION_FACTOR, maxAxialFormula } from './code-rules.ts';
import { wallInputs, wallOf, type WallValues } from './inputs.ts';
import { rowArea } from './layout.ts';
import { fc, fy } from './materials.ts';
import { axialLoadTable, uniformSteelTable, wallLengthTable } from './printed.ts';
import { steelAreaOf } from './section.ts';
import { boundaryLength, boundaryRatio, length, ratio } from './variables.ts';

/** The load on which r must be taken for Table 2's strengths to come out, kN. The paper does not give it. */
export const INFERRED_MAX_AXIAL = 17_500;

export interface Study {
  readonly varies: Variable;
  readonly values: readonly number[];
  /** How a case differs from the default wall. `r` is its share of (N_u)max, 0.1 unless given. */
  readonly change: (value: number) => Partial<WallValues> & { readonly r?: number };
  /** What the paper found: a table, or one ductility that its text gives for all the cases. */
  readonly printed: Table | number;
}

const valuesOf = (data: Table): number[] => rowIds(data).map(Number);
const columns = { layout: 'boundary' } as const;
/** Six 20 mm bars in each 600 × 300 column, and 10 mm bars at 250 mm on both faces of the web. */
const sixTwenties = {
  ...columns,
  boundaryRatio: (100 * 3 * rowArea(20)) / (600 * 300),
  ratio: (100 * rowArea(10)) / (250 * 300),
};
const YIELD_STRESSES = [300, 360, 400];

export const STUDIES = {
  ratio: {
    varies: ratio,
    values: valuesOf(uniformSteelTable),
    change: (ratio) => ({ layout: 'ratio', ratio, r: 0 }),
    printed: uniformSteelTable,
  },
  'boundary-ratio': {
    varies: boundaryRatio,
    values: [1, 1.5, 2, 2.5],
    change: (boundaryRatio) => ({ ...columns, boundaryRatio }),
    printed: 4.5,
  },
  'boundary-length': {
    varies: boundaryLength,
    values: [600, 800, 1000, 1200],
    change: (boundaryLength) => ({ ...columns, length: 6000, boundaryLength }),
    printed: 10,
  },
  axial: {
    varies: axialRatio,
    values: valuesOf(axialLoadTable),
    change: (r) => ({ r }),
    printed: axialLoadTable,
  },
  length: {
    varies: { ...length, unit: 'm' },
    values: valuesOf(wallLengthTable),
    change: (metres) => ({ ...columns, length: metres * 1000 }),
    printed: wallLengthTable,
  },
  fy: { varies: fy, values: YIELD_STRESSES, change: (fy) => ({ fy }), printed: 10 },
  'fy-boundary': {
    varies: fy,
    values: YIELD_STRESSES,
    change: (fy) => ({ ...sixTwenties, fy }),
    printed: 10,
  },
  fc: { varies: fc, values: [20, 22, 25], change: (fc) => ({ fc }), printed: 8.5 },
} satisfies Record<string, Study>;

export type StudyName = keyof typeof STUDIES;

/** One case as the laboratory's inputs. r multiplies `maxAxial` if given, or else Equation 7. */
export function caseValues(study: Study, value: number, maxAxial?: number): WallValues {
  const { r = 0.1, ...changes } = study.change(value);
  const values = validate(wallInputs, changes);
  const { length, thickness, fc, fy, bars } = wallOf(values);
  const section = {
    omega: COMPRESSION_FACTOR,
    fc,
    fy,
    Ag: length * thickness,
    As: steelAreaOf(bars),
  };
  return { ...values, axial: r * (maxAxial ?? valueOf(maxAxialFormula, section)) };
}
