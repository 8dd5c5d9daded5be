import { unwritten } from '../calc/index.ts';
import { item } from './beam.ts';
import { LOAD_RATIOS, paperTables, type PaperTable } from './paper-tables.ts';
import { compareMethods, RATIOS, type Ratio, type StudyCase } from './two-span-study.ts';

/** The share of the load on the short span that reproduces Tables 1–9. The paper does not state it. */
export const HALF_LOAD = 0.5;
/** Only ratios matter, so any live load would do. */
const LIVE = 10;

function byRatio<Value>(value: (ratio: Ratio) => Value): Record<Ratio, Value> {
  return Object.fromEntries(RATIOS.map((name) => [name, value(name)])) as Record<Ratio, Value>;
}

/** Approximate over exact, with no working. Infinite for a span that never sags. */
export function ratiosOf(study: StudyCase): Record<Ratio, number> {
  const { approximate, exact } = compareMethods(study, unwritten);
  return byRatio((name) => approximate[name] / exact[name]);
}

/** A column of a table. `share` is the short span's load in Tables 1–9; the rest have equal loads. */
export function paperCase(table: PaperTable, loadRatio: number, share: number): StudyCase {
  const { long, short, redistribution, firstStage } = table;
  const shortLoadRatio = firstStage ? share : 1;
  return { long, short, dead: LIVE * loadRatio, live: LIVE, shortLoadRatio, redistribution };
}

/** A whole table, in the shape of its printed values. */
export function computeTable(table: PaperTable, share: number): Record<Ratio, number[]> {
  const columns = LOAD_RATIOS.map((loadRatio) => ratiosOf(paperCase(table, loadRatio, share)));
  return byRatio((name) => columns.map((column) => column[name]));
}

export function matchesPrint(computed: number, printed: number): boolean {
  return Math.abs(computed - printed) <= 0.005 + 1e-9;
}

/** Two spans that differ by `difference` % of the longer, under dead load `loadRatio` times the live. */
export function ratiosAt(
  difference: number,
  loadRatio: number,
  rest: Pick<StudyCase, 'shortLoadRatio' | 'redistribution'>,
): Record<Ratio, number> {
  const { shortLoadRatio, redistribution } = rest;
  const beam = { long: 1, short: 1 - difference / 100, dead: loadRatio, live: 1 };
  return ratiosOf({ ...beam, shortLoadRatio, redistribution });
}

/** How many of the printed cells the computed tables reproduce, and how many there are. */
export function countMatches(share: number): { matching: number; all: number } {
  const cells = paperTables.flatMap((table) => {
    const computed = computeTable(table, share);
    return RATIOS.flatMap((name) =>
      computed[name].map((cell, column) => matchesPrint(cell, item(table.printed[name], column))),
    );
  });
  return { matching: cells.filter(Boolean).length, all: cells.length };
}
