import {
  calculator,
  formula,
  lecture,
  mechanics,
  rowInput,
  table,
  variable,
} from '../calc/index.ts';
import {
  sectionDepth,
  sectionWidth,
  torsionConstant,
  torsionConstantOf,
} from '../concrete/torsion-constant.ts';

const source = lecture('6-7');
const grossInertia = variable('member-stiffness.grossInertia', 'I_g', 'mm4');
const inertia = variable('member-stiffness.inertia', 'I_e', 'mm4');
export const stiffnessFactor = variable('member-stiffness.factor', 'k_I');
const torsionFactor = variable('member-stiffness.torsionFactor', 'k_J');
const modelTorsion = variable('member-stiffness.torsionConstant', 'J_e', 'mm4');

export const stiffnessTable = table({
  id: 'stiffness-factors',
  source,
  columns: { factor: stiffnessFactor },
  rows: [
    { id: 'large-eccentricity', cells: { factor: 0.6 } },
    { id: 'small-eccentricity', cells: { factor: 0.8 } },
    { id: 'beam', note: 'beam', cells: { factor: 0.6 } },
    { id: 'coupling-beam', note: 'coupling', cells: { factor: 0.4 } },
    { id: 'tee-beam', note: 'tee', cells: { factor: 1 } },
  ],
});

export const torsionFactorTable = table({
  id: 'torsion-factors',
  source,
  columns: { factor: torsionFactor },
  rows: [
    { id: 'essential', cells: { factor: 0.5 } },
    { id: 'ignored', cells: { factor: 0 } },
    { id: 'included', note: 'included', cells: { factor: 0.5 } },
  ],
});

export const grossInertiaFormula = formula({
  id: 'gross-inertia',
  result: grossInertia,
  expression: 'b * h ** 3 / 12',
  where: { b: sectionWidth, h: sectionDepth },
  source: mechanics,
});

export const modelInertiaFormula = formula({
  id: 'model-inertia',
  result: inertia,
  expression: 'k * I',
  where: { k: stiffnessFactor, I: grossInertia },
  source,
});

export const modelTorsionFormula = formula({
  id: 'model-torsion-constant',
  result: modelTorsion,
  expression: 'k * J',
  where: { k: torsionFactor, J: torsionConstant.outputs.constant },
  source,
});

/** The I and J to give a rectangular member, or a T-beam's web, in a model for lateral load. */
export const memberStiffness = calculator({
  id: 'member-stiffness',
  lesson: 'safety/modelling',
  inputs: {
    member: rowInput(stiffnessTable, 'beam'),
    torsion: rowInput(torsionFactorTable, 'essential'),
    width: { ...torsionConstant.inputs.width, slider: [150, 600, 10] },
    depth: { ...torsionConstant.inputs.depth, slider: [200, 1000, 10] },
  },
  outputs: { factor: stiffnessFactor, grossInertia, inertia, torsionConstant: modelTorsion },
  run({ member, torsion, width: b, depth: h }, work) {
    const I = work.apply(grossInertiaFormula, { b, h });
    const k = work.lookUp(stiffnessTable, member, 'factor');
    const Ie = work.apply(modelInertiaFormula, { k, I });
    const J = torsionConstantOf(b, h, work);
    const Je = work.apply(modelTorsionFormula, {
      k: work.lookUp(torsionFactorTable, torsion, 'factor'),
      J,
    });
    return { outputs: { factor: k, grossInertia: I, inertia: Ie, torsionConstant: Je } };
  },
});
