import type { Table } from '#core/calc/table.ts';
import { readings } from '../collections.ts';
import type { Reading } from '../types.ts';
import moreReadings from './more-readings.ts';

export const allReadings: readonly (Reading & { readonly lesson?: string })[] = [
  ...readings.all,
  ...moreReadings,
];

/** The ids of the readings that change how a table is read, by the table's id. */
const ON_TABLES: Readonly<Record<string, readonly string[]>> = {
  'finish-loads': ['finishes-minimum'],
  occupancies: ['occupancy-headings', 'used-roof'],
  'reduction-factors': ['counting-storeys'],
  'design-speeds': ['wind-facade-dimension'],
  'wind-zones': ['wind-zone-pressures'],
  'snow-loads': ['snow-above-table'],
  'snow-slopes': ['snow-steep-roofs'],
  'added-load-factors': ['combinations-added-loads', 'combinations-letters'],
  'soil-stress-factors': ['footing-inequalities', 'footing-interpolation'],
  'stress-increases': ['service-two-notes'],
  'stiffness-factors': ['modelling-reduced-to'],
  'load-test-recoveries': ['load-test-residual', 'load-test-at-least'],
  'existing-building-factors': ['existing-below-table'],
  'two-span-coefficients': ['beam-lost-coefficients', 'beam-live-load-limit'],
  'wall-paper-ratios': ['wall-printed-curvatures'],
  'wall-paper-loads': ['wall-load-base'],
  'wall-paper-lengths': ['wall-length-effect', 'wall-two-ductilities'],
};

export function readingsOn(table: Table): Reading[] {
  return (ON_TABLES[table.id] ?? []).map(
    (id) => moreReadings.find((reading) => reading.id === id) ?? readings.get(id),
  );
}
