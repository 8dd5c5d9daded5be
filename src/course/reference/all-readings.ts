import type { Table } from '#core/calc/table.ts';
import { readings } from '../collections.ts';
import type { Reading } from '../types.ts';
import moreReadings from './more-readings.ts';
import type { Placed } from './placed-rules.ts';

export const allReadings: readonly (Reading & { readonly lesson?: string })[] = [
  ...readings.all,
  ...moreReadings,
];

const tablesNamedIn = ({ title, printed }: Reading): string[] =>
  [...`${title.en} ${printed.en}`.matchAll(/Table (\d+(?:-\d+)?)/g)].map(
    ([, number = '']) => number,
  );

/** The readings that name a table, or for a table without a number those on its clause and calculator that name none. */
export function readingsOn({ rule: { number, source }, tool }: Placed<Table>): Reading[] {
  return allReadings.filter((reading) => {
    if (reading.source.origin !== source.origin) return false;
    const named = tablesNamedIn(reading);
    if (number) return named.includes(number);
    return !named.length && reading.tool?.id === tool && reading.source.clause === source.clause;
  });
}
