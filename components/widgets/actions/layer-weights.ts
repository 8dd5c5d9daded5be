import { unitWeightTable } from '#core/actions/unit-weights.ts';
import { boundsAt, type Range, type Table } from '#core/calc/table.ts';

/** The unit weights that the code's table allows a material, if it has a row. */
export function tabulated(material = 'other'): Range | undefined {
  return material === 'other' ? undefined : boundsAt(unitWeightTable as Table, material, 'weight');
}

/** What else to set in the layer at `path`: a new material starts at the heavy end of its range. */
export function weightFor(path: string, material: string): Record<string, number> {
  const range = tabulated(material);
  return range ? { [`${path}.unitWeight`]: range.to } : {};
}
