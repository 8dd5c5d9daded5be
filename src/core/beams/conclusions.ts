import { item } from './beam.ts';
import { paperTables } from './paper-tables.ts';
import { computeTable } from './study.ts';
import type { Ratio } from './two-span-study.ts';

interface Claim {
  /** Its wording is the message `two-span-study.claim.<id>`. */
  readonly id: string;
  /** The first and last table that it rests on. */
  readonly tables: readonly [number, number];
  readonly ratio: Ratio;
  /** What is measured in one table's row, if not the cells themselves. */
  readonly measure?: (row: readonly number[]) => number[];
  /** Our test of the claim, on values rounded as the paper prints them. */
  readonly holds: (least: number, most: number) => boolean;
}

const isSafe = (least: number): boolean => least >= 1;

const CLAIMS: readonly Claim[] = [
  { id: 'longerSafe', tables: [1, 15], ratio: 'supportRatioLonger', holds: isSafe },
  { id: 'meanEnough', tables: [4, 9], ratio: 'supportRatioMean', holds: isSafe },
  { id: 'meanShort', tables: [1, 3], ratio: 'supportRatioMean', holds: (least) => least < 0.9 },
  { id: 'longLow', tables: [1, 9], ratio: 'longSpanRatio', holds: (_, most) => most < 1 },
  { id: 'shortSurplus', tables: [1, 9], ratio: 'shortSpanRatio', holds: (_, most) => most > 1.5 },
  { id: 'widerLimit', tables: [15, 15], ratio: 'supportRatioMean', holds: isSafe },
  {
    id: 'heavyLive',
    tables: [1, 15],
    ratio: 'longSpanRatio',
    measure: (row) => [item(row, 1) - item(row, 0)],
    holds: (_, most) => most <= 0.02,
  },
];

export interface Conclusion extends Pick<Claim, 'id' | 'tables'> {
  readonly least: number;
  readonly most: number;
  readonly holds: boolean;
}

const asPrinted = (value: number): number => Number(value.toFixed(2));

/** The paper's conclusions, tested with `share` of the load on the short span of Tables 1–9. */
export function conclusionsAt(share: number): Conclusion[] {
  const computed = paperTables.map((table) => computeTable(table, share));
  return CLAIMS.map(({ id, tables, ratio, measure = (row) => [...row], holds }) => {
    const cells = computed.slice(tables[0] - 1, tables[1]).flatMap((rows) => measure(rows[ratio]));
    const [least, most] = [asPrinted(Math.min(...cells)), asPrinted(Math.max(...cells))];
    return { id, tables, least, most, holds: holds(least, most) };
  });
}
