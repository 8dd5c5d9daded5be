import {
  calculator,
  formula,
  lecture,
  numberInput,
  ours,
  rowInput,
  rowOf,
  table,
  variable,
} from '../calc/index.ts';

const source = lecture('6-1-3');
const tabulated = variable('occupancies.load', 'p_0', 'kN/m2');
const assessed = variable('occupancy-load.assessed', 'p_a', 'kN/m2');
const typicalFloor = variable('occupancy-load.typicalFloor', 'p_t', 'kN/m2');
const load = variable('occupancy-load.load', 'p', 'kN/m2');

/** The headings `offices` and `libraries` are the course's inference: the source text has lost them. */
export const occupancyTable = table({
  id: 'occupancies',
  number: '6-2',
  source,
  columns: { load: tabulated },
  rows: [
    { id: 'roof-flat', group: 'roofs', cells: { load: 1 } },
    { id: 'roof-sloping', group: 'roofs', cells: { load: 0.5 } },
    { id: 'roof-used', group: 'roofs', note: 'typical-floor', cells: { load: 2 } },
    { id: 'balcony-private', group: 'balconies', cells: { load: 4 } },
    { id: 'balcony-public', group: 'balconies', cells: { load: 5 } },
    { id: 'home-rooms', group: 'homes', cells: { load: 2 } },
    { id: 'home-corridors', group: 'homes', cells: { load: 3 } },
    { id: 'hotel-rooms', group: 'hotels', cells: { load: 2.5 } },
    { id: 'hotel-corridors', group: 'hotels', cells: { load: 5 } },
    { id: 'school-rooms', group: 'schools', cells: { load: 3 } },
    { id: 'school-corridors', group: 'schools', cells: { load: 5 } },
    { id: 'hospital-rooms', group: 'hospitals', cells: { load: 2.5 } },
    { id: 'hospital-corridors', group: 'hospitals', cells: { load: 4 } },
    { id: 'operating-rooms', group: 'hospitals', note: 'least', cells: { load: 3 } },
    { id: 'office-rooms', group: 'offices', cells: { load: 2 } },
    { id: 'file-rooms', group: 'offices', note: 'least', cells: { load: 5 } },
    { id: 'office-corridors-public', group: 'offices', cells: { load: 4 } },
    { id: 'office-corridors-private', group: 'offices', cells: { load: 3 } },
    { id: 'reading-rooms', group: 'libraries', cells: { load: 5 } },
  ],
});

export const assessedLoadFormula = formula({
  id: 'assessed-live-load',
  result: load,
  expression: 'max(p0, pa)',
  where: { p0: tabulated, pa: assessed },
  source,
});

/** The table says "2, or as the typical floor" without saying which; the course takes the larger. */
export const usedRoofFormula = formula({
  id: 'used-roof-load',
  result: load,
  expression: 'max(p0, pt)',
  where: { p0: tabulated, pt: typicalFloor },
  source: ours,
});

/** `assessed` counts only for the two rooms that must be calculated, `typicalFloor` only for a used roof. */
export const occupancyLoad = calculator({
  id: 'occupancy-load',
  lesson: 'actions/live-loads',
  inputs: {
    occupancy: rowInput(occupancyTable, 'home-rooms'),
    assessed: numberInput(assessed, { min: 0, max: 100, default: 4, slider: [0, 8, 0.25] }),
    typicalFloor: numberInput(typicalFloor, { min: 0, max: 100, default: 2, slider: [0, 8, 0.25] }),
  },
  outputs: { load },
  run({ occupancy, assessed: pa, typicalFloor: pt }, work) {
    const p0 = work.lookUp(occupancyTable, occupancy, 'load');
    const { note } = rowOf(occupancyTable, occupancy);
    if (!note) return { outputs: { load: p0 } };
    const p =
      note === 'least'
        ? work.apply(assessedLoadFormula, { p0, pa })
        : work.apply(usedRoofFormula, { p0, pt });
    return { outputs: { load: p } };
  },
});
