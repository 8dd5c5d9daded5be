import { lecture, range, table, variable } from '../calc/index.ts';

export const unitWeight = variable('unit-weights.weight', '\\gamma', 'kN/m3');

export const unitWeightTable = table({
  id: 'unit-weights',
  number: '6-1',
  source: lecture('6-1-2'),
  columns: { weight: unitWeight },
  rows: [
    { id: 'steel', cells: { weight: 78.5 } },
    { id: 'plain-concrete', cells: { weight: 24 } },
    { id: 'reinforced-concrete', note: 'steel-ratio', cells: { weight: 25 } },
    { id: 'basalt', note: 'solid', cells: { weight: 30 } },
    { id: 'granite', note: 'solid', cells: { weight: 28 } },
    { id: 'limestone', note: 'solid', cells: { weight: 27 } },
    { id: 'sandstone', note: 'solid', cells: { weight: 23 } },
    { id: 'hollow-block', cells: { weight: range(14, 19) } },
    { id: 'gravel', cells: { weight: range(14, 18) } },
    { id: 'sand', cells: { weight: range(15, 18) } },
    { id: 'cement', cells: { weight: range(10, 12) } },
    { id: 'masonry', cells: { weight: range(18, 20) } },
    { id: 'hollow-masonry', cells: { weight: 14 } },
    { id: 'marble', cells: { weight: range(24, 25) } },
    { id: 'glass', cells: { weight: range(23, 25) } },
    { id: 'asphalt', cells: { weight: 20 } },
    { id: 'render', note: 'least-thickness', cells: { weight: 23 } },
  ],
});

/** Table 6-1 allows no cement render thinner than this, in metres. */
export const LEAST_RENDER = 0.02;
