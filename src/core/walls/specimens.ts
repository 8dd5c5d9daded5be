import {
  calculator,
  formula,
  numberInput,
  variable,
  wallPaper,
  type Working,
} from '../calc/index.ts';
import type { Variable } from '../calc/variable.ts';
import { wallInputs } from './inputs.ts';
import type { Corner } from './law.ts';
import {
  CONCRETE,
  concreteCorners,
  concreteModulus,
  concreteModulusFormula,
  concreteStrain,
  concreteStress,
  parabolaFormula,
  peakStrain,
  peakStrainFormula,
  STEEL_MODULUS,
  steelCorners,
  steelStrain,
  steelStrength,
  steelStrengthFormula,
  steelStress,
  yieldStrain,
  yieldStrainFormula,
} from './materials.ts';

const source = wallPaper('2');
const startStress = variable('wall.startStress', '\\sigma_1', 'MPa');
const endStress = variable('wall.endStress', '\\sigma_2', 'MPa');
const along = variable('wall.along', 'k');

export const alongFormula = formula({
  id: 'wall-along-piece',
  result: along,
  expression: '(e - e1) / (e2 - e1)',
  where: {
    e: variable('wall.strain', '\\varepsilon'),
    e1: variable('wall.startStrain', '\\varepsilon_1'),
    e2: variable('wall.endStrain', '\\varepsilon_2'),
  },
  source,
});

export const pieceStressFormula = formula({
  id: 'wall-piece-stress',
  result: variable('wall.stress', '\\sigma', 'MPa'),
  expression: 's1 + k * (s2 - s1)',
  where: { s1: startStress, k: along, s2: endStress },
  source,
});

interface Specimen {
  readonly name: 'concrete' | 'steel';
  readonly stress: Variable;
  /** The stage that each straight piece belongs to, in order. */
  readonly stages: readonly string[];
}

const CYLINDER: Specimen = {
  name: 'concrete',
  stress: concreteStress,
  stages: [...CONCRETE.chords.slice(1).map(() => 'rising'), 'softening', 'residual'],
};
const BAR: Specimen = {
  name: 'steel',
  stress: steelStress,
  stages: ['elastic', 'yielding', 'hardening', 'strongest', 'necking'],
};

/** Reads a stress off the straight piece that holds the strain. Past the last piece there is none. */
function read(
  { name, stress, stages }: Specimen,
  corners: readonly Corner[],
  e: number,
  work: Working,
): { stage: string; value: number } {
  const index = corners.findIndex(([strain], at) => at > 0 && e <= strain);
  const [start, end] = [corners[index - 1], corners[index]];
  const stage = stages[index - 1] ?? 'failed';
  const reason = { id: `${name}-stage`, key: `wall.${name}Stage.${stage}`, source };
  if (!start || !end || start[1] === end[1]) {
    const value = end?.[1] ?? 0;
    work.branch({ ...reason, gives: [stress, value] });
    return { stage, value };
  }
  work.branch(reason);
  const k = work.apply(alongFormula, { e, e1: start[0], e2: end[0] }, { id: `${name}-along` });
  const instance = {
    id: `${name}-stress`,
    label: { key: stress.key },
    symbols: { result: stress.tex },
  };
  return {
    stage,
    value: work.apply(pieceStressFormula, { s1: start[1], k, s2: end[1] }, instance),
  };
}

export const wallMaterials = calculator({
  id: 'wall-materials',
  lesson: 'walls/materials',
  inputs: {
    fc: wallInputs.fc,
    fy: wallInputs.fy,
    concreteStrain: numberInput(concreteStrain, {
      min: 0,
      max: 0.1,
      default: 0.001,
      slider: [0, 0.024, 0.0001],
    }),
    steelStrain: numberInput(steelStrain, {
      min: 0,
      max: 0.3,
      default: 0.01,
      slider: [0, 0.12, 0.0005],
    }),
  },
  outputs: {
    concreteStress,
    steelStress,
    concreteStage: variable('wall.concreteStage'),
    steelStage: variable('wall.steelStage'),
    concreteModulus,
    peakStrain,
    yieldStrain,
    steelStrength,
  },
  run({ fc, fy, concreteStrain: e, steelStrain: es }, work) {
    const Ec = work.apply(concreteModulusFormula, { fc });
    const e0 = work.apply(peakStrainFormula, { fc, Ec });
    if (e <= e0) work.apply(parabolaFormula, { e, e0, fc }, { label: { key: 'wall.onParabola' } });
    const corners = { concrete: concreteCorners(fc), steel: steelCorners(fy) };
    const concrete = read(CYLINDER, corners.concrete, e, work);
    const ey = work.apply(yieldStrainFormula, { fy, Es: STEEL_MODULUS });
    const fu = work.apply(steelStrengthFormula, { fy });
    const steel = read(BAR, corners.steel, es, work);
    return {
      outputs: {
        concreteStress: concrete.value,
        steelStress: steel.value,
        concreteStage: concrete.stage,
        steelStage: steel.stage,
        concreteModulus: Ec,
        peakStrain: e0,
        yieldStrain: ey,
        steelStrength: fu,
      },
      details: corners,
    };
  },
});
