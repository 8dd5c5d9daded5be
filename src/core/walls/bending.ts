import { calculator, formula, mechanics, numberInput, variable, wallPaper } from '../calc/index.ts';
import { stateAt } from './equilibrium.ts';
import { wallInputs, wallOf } from './inputs.ts';
import { recentCurve } from './recent-curves.ts';
import { sectionOf } from './section.ts';
import { stressesOf } from './stresses.ts';
import {
  axial,
  concreteForce,
  concreteMoment,
  curvature,
  depth,
  edgeStrain,
  farStrain,
  moment,
  neutralAxis,
  steelMoment,
} from './variables.ts';

const steelCompression = variable('wall.steelCompression', 'C_s', 'kN');
const steelTension = variable('wall.steelTension', 'T_s', 'kN');

/** The paper's Equation 4. The 1000 turns 1/mm into 1/m. */
export const curvatureFormula = formula({
  id: 'wall-curvature',
  result: curvature,
  expression: '1000 * ((es + ec) / d)',
  where: { es: farStrain, ec: edgeStrain, d: depth },
  source: wallPaper('3'),
});

/** The paper's Equation 5: where it stops drawing a curve. */
export const stopCurvatureFormula = formula({
  id: 'wall-stop-curvature',
  result: variable('wall.stopCurvature', '\\varphi_f', '1/m'),
  expression: '1000 * (ef / y)',
  where: {
    ef: variable('wall.ruptureStrain', '\\varepsilon_{sf}'),
    y: variable('wall.fromCentroid', 'y', 'mm'),
  },
  source: wallPaper('3'),
});

export const neutralAxisFormula = formula({
  id: 'wall-neutral-axis',
  result: neutralAxis,
  expression: '1000 * (ec / phi)',
  where: { ec: edgeStrain, phi: curvature },
  source: mechanics,
});

export const farStrainFormula = formula({
  id: 'wall-far-strain',
  result: farStrain,
  expression: 'phi * ((d - c) / 1000)',
  where: { phi: curvature, d: depth, c: neutralAxis },
  source: mechanics,
});

export const axialBalanceFormula = formula({
  id: 'wall-axial-balance',
  result: axial,
  expression: 'Cc + Cs - Ts',
  where: { Cc: concreteForce, Cs: steelCompression, Ts: steelTension },
  source: mechanics,
});

export const momentSumFormula = formula({
  id: 'wall-moment-sum',
  result: moment,
  expression: 'Mc + Ms',
  where: { Mc: concreteMoment, Ms: steelMoment },
  source: mechanics,
});

/** One point of the curve with its equilibrium written out. Past failure it stops there, and says so. */
export const wallBending = calculator({
  id: 'wall-bending',
  lesson: 'walls/moment-curvature',
  inputs: {
    ...wallInputs,
    curvature: numberInput(curvature, {
      min: 1e-6,
      max: 1,
      default: 0.004,
      slider: [0.0001, 0.04, 0.0001],
    }),
  },
  outputs: {
    moment,
    neutralAxis,
    edgeStrain,
    steelStrain: farStrain,
    reached: { ...curvature, key: 'wall.reached' },
    concreteForce,
    steelCompression,
    steelTension,
  },
  run(inputs, work) {
    const wall = wallOf(inputs);
    const curve = recentCurve(wall);
    const section = sectionOf(wall);
    const { failure } = curve;
    const isPast = inputs.curvature > failure.curvature;
    if (isPast)
      work.warn('wall.stoppedAtFailure', { limit: { value: failure.curvature, unit: '1/m' } });
    const state = (!isPast && stateAt(section, inputs.curvature)) || failure;
    const inside = stressesOf(wall, state);
    const [phi, ec, d] = [state.curvature, state.edgeStrain, section.depth];
    const [Cc, Cs, Ts] = [inside.concreteForce, inside.steelCompression, inside.steelTension];
    const [Mc, Ms] = [inside.concreteMoment, inside.steelMoment];
    const source = mechanics;

    work.branch({ key: 'wall.edgeFound', source, gives: [edgeStrain, ec] });
    const c = work.apply(neutralAxisFormula, { ec, phi });
    const es = work.apply(farStrainFormula, { phi, d, c });
    work.branch({ key: 'wall.sumConcrete', source, gives: [concreteForce, Cc] });
    work.branch({ key: 'wall.sumCompression', source, gives: [steelCompression, Cs] });
    work.branch({ key: 'wall.sumTension', source, gives: [steelTension, Ts] });
    // The solver's residual is far below a newton, and would otherwise print in place of a zero load.
    const closed = wall.axial === 0 ? Cc + Cs : Ts;
    work.apply(axialBalanceFormula, { Cc, Cs, Ts: closed });
    work.branch({ key: 'wall.concreteMoment', source, gives: [concreteMoment, Mc] });
    work.branch({ key: 'wall.sumSteelMoment', source, gives: [steelMoment, Ms] });
    const M = work.apply(momentSumFormula, { Mc, Ms });
    work.apply(curvatureFormula, { es, ec, d });
    return {
      outputs: {
        moment: M,
        neutralAxis: c,
        edgeStrain: ec,
        steelStrain: es,
        reached: phi,
        concreteForce: Cc,
        steelCompression: Cs,
        steelTension: Ts,
      },
      details: { wall, curve, state },
    };
  },
});
