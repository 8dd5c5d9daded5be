import {
  calculator,
  condition,
  formula,
  lecture,
  mechanics,
  numberInput,
  rowInput,
  table,
  variable,
} from '../calc/index.ts';

const source = lecture('6-1-7');
const length = variable('expansion-joints.length', 'L', 'm');
const spacing = variable('joint-spacings.spacing', 'L_{\\max}', 'm');
const blocks = variable('expansion-joints.blocks', 'n');
const joints = variable('expansion-joints.joints', 'j');
const blockLength = variable('expansion-joints.blockLength', 'L_b', 'm');

export const jointSpacingTable = table({
  id: 'joint-spacings',
  source,
  columns: { spacing },
  rows: [
    { id: 'dry', note: 'dry', cells: { spacing: 25 } },
    { id: 'moderate', note: 'moderate', cells: { spacing: 35 } },
    { id: 'humid', note: 'humid', cells: { spacing: 45 } },
  ],
});

const isShortEnough = condition('L <= Lmax', { L: length, Lmax: spacing });

export const blockCountFormula = formula({
  id: 'joint-blocks',
  result: blocks,
  expression: 'ceil(L / Lmax)',
  where: { L: length, Lmax: spacing },
  source: mechanics,
});

export const jointCountFormula = formula({
  id: 'joint-count',
  result: joints,
  expression: 'n - 1',
  where: { n: blocks },
  source: mechanics,
});

export const blockLengthFormula = formula({
  id: 'joint-block-length',
  result: blockLength,
  expression: 'L / n',
  where: { L: length, n: blocks },
  source: mechanics,
});

/** The fewest equal blocks that let an ordinary building leave temperature and shrinkage out. */
export const expansionJoints = calculator({
  id: 'expansion-joints',
  lesson: 'actions/other-actions',
  inputs: {
    length: numberInput(length, { min: 1, max: 1000, default: 60, slider: [10, 120, 1] }),
    climate: rowInput(jointSpacingTable, 'moderate'),
  },
  outputs: { spacing, joints, blocks, blockLength },
  run({ length: L, climate }, work) {
    const Lmax = work.lookUp(jointSpacingTable, climate, 'spacing');
    work.check(isShortEnough, { L, Lmax }, { key: 'expansion-joints.oneBlock', source });
    const n = work.apply(blockCountFormula, { L, Lmax });
    const j = work.apply(jointCountFormula, { n });
    const Lb = work.apply(blockLengthFormula, { L, n });
    return { outputs: { spacing: Lmax, joints: j, blocks: n, blockLength: Lb } };
  },
});
