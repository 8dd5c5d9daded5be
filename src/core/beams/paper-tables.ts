import type { Ratio } from './two-span-study.ts';

/** The columns of every table: dead load over live load, unfactored. */
export const LOAD_RATIOS = [0.25, 0.5, 1, 2, 3] as const;

/** The paper’s two spans in m, longer first, for each nominal difference in % (its section 5). */
const SPANS = {
  0: [4, 4],
  15: [4.7, 4],
  25: [5.3, 4],
  37.5: [8.85, 5.5],
  50: [8, 4],
} as const;

type Row = readonly [
  difference: keyof typeof SPANS,
  redistribution: number,
  longSpan: readonly number[],
  shortSpan: readonly number[],
  /** The paper prints each of these five times, since the load ratio does not affect them. */
  supportMean: number,
  supportLonger: number,
];

const PRINTED: readonly Row[] = [
  [25, 15, [0.95, 0.96, 0.97, 0.98, 0.98], [1.04, 1.18, 1.42, 1.75, 1.98], 0.87, 1.13],
  [15, 15, [0.94, 0.95, 0.96, 0.98, 0.98], [1.01, 1.11, 1.26, 1.46, 1.59], 0.95, 1.11],
  [0, 15, [0.93, 0.94, 0.96, 0.98, 0.99], [0.99, 1.05, 1.14, 1.25, 1.32], 1.05, 1.05],
  [25, 20, [0.94, 0.94, 0.95, 0.96, 0.96], [1.02, 1.14, 1.35, 1.64, 1.84], 0.93, 1.2],
  [15, 20, [0.93, 0.93, 0.95, 0.96, 0.96], [0.99, 1.08, 1.22, 1.39, 1.5], 1.01, 1.18],
  [0, 20, [0.92, 0.93, 0.94, 0.96, 0.97], [0.97, 1.03, 1.11, 1.21, 1.27], 1.11, 1.11],
  [25, 25, [0.92, 0.93, 0.93, 0.94, 0.95], [0.99, 1.11, 1.29, 1.55, 1.71], 0.99, 1.28],
  [15, 25, [0.91, 0.92, 0.93, 0.94, 0.95], [0.97, 1.05, 1.17, 1.33, 1.42], 1.08, 1.26],
  [0, 25, [0.9, 0.91, 0.93, 0.95, 0.95], [0.95, 1, 1.08, 1.17, 1.22], 1.19, 1.19],
  [50, 15, [0.99, 1, 1.01, 1.01, 1.02], [1.05, 1.25, 1.6, 2.19, 2.63], 0.78, 1.39],
  [37.5, 15, [0.98, 0.98, 1, 1.01, 1.01], [0.98, 1.08, 1.24, 1.45, 1.59], 0.9, 1.37],
  [50, 20, [0.97, 0.98, 0.99, 0.99, 1], [1.03, 1.2, 1.52, 2.01, 2.37], 0.83, 1.48],
  [37.5, 20, [0.96, 0.97, 0.98, 0.99, 0.99], [0.96, 1.06, 1.2, 1.39, 1.5], 0.95, 1.45],
  [50, 25, [0.96, 0.96, 0.97, 0.97, 0.97], [1, 1.16, 1.44, 1.85, 2.15], 0.89, 1.58],
  [37.5, 25, [0.94, 0.95, 0.96, 0.97, 0.97], [0.95, 1.03, 1.16, 1.32, 1.42], 1.02, 1.55],
];

export interface PaperTable {
  readonly number: number;
  readonly difference: number;
  readonly redistribution: number;
  readonly long: number;
  readonly short: number;
  /** Tables 1–9, within the code’s limit on the span difference. */
  readonly firstStage: boolean;
  readonly printed: Readonly<Record<Ratio, readonly number[]>>;
}

/** Tables 1–15 of the beam paper, as printed. */
export const paperTables: readonly PaperTable[] = PRINTED.map(
  ([difference, redistribution, longSpanRatio, shortSpanRatio, mean, longer], index) => ({
    number: index + 1,
    difference,
    redistribution,
    long: SPANS[difference][0],
    short: SPANS[difference][1],
    firstStage: index < 9,
    printed: {
      longSpanRatio,
      shortSpanRatio,
      supportRatioMean: LOAD_RATIOS.map(() => mean),
      supportRatioLonger: LOAD_RATIOS.map(() => longer),
    },
  }),
);
