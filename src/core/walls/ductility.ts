import {
  calculator,
  choiceInput,
  flagInput,
  InputError,
  message,
  ours,
  variable,
  wallPaper,
} from '../calc/index.ts';
import {
  CRITERIA,
  ductility,
  ductilityFormula,
  firstYieldCurvature,
  firstYieldMoment,
  nominalMoment,
  PAPER_YIELD_CURVATURE,
  peakMoment,
  ultimateCurvature,
  yieldCurvature,
  yieldCurvatureFormula,
  type KeyPoint,
} from './curve.ts';
import { wallInputs, wallOf } from './inputs.ts';
import { yieldStrainOf } from './materials.ts';
import { recentCurve } from './recent-curves.ts';
import type { Params } from '../calc/message.ts';

/** The definitions that a ductility depends on. */
export const definitionInputs = {
  ultimate: choiceInput('wall.criterion', CRITERIA, 'edge-004'),
  paperYield: flagInput('wall.paperYield', false),
};

const causeOf = ({ cause }: KeyPoint): Params => ({ cause: message(`wall.cause.${cause}`) });

export const wallDuctility = calculator({
  id: 'wall-ductility',
  lesson: 'walls/ductility',
  inputs: { ...wallInputs, ...definitionInputs },
  outputs: {
    ductility,
    peakMoment,
    yieldCurvature,
    ultimateCurvature,
    firstYieldMoment,
    nominalMoment,
    failure: variable('wall.failure'),
  },
  run(inputs, work) {
    const wall = wallOf(inputs);
    const fixed = inputs.paperYield ? PAPER_YIELD_CURVATURE : undefined;
    const curve = recentCurve(wall, { ultimate: inputs.ultimate, yieldCurvature: fixed });
    if (curve.ductility === null) throw new InputError('axial', message('wall.noElasticRange'));
    const { firstYield, nominal, ultimate, peak, failure } = curve;
    const [first, My, Mn] = [firstYield.curvature, firstYield.moment, nominal.moment];
    const source = ours;

    work.branch({
      key: 'wall.firstYieldFound',
      params: causeOf(firstYield),
      source,
      gives: [firstYieldCurvature, first],
    });
    work.branch({ key: firstYieldMoment.key, source, gives: [firstYieldMoment, My] });
    work.branch({
      key: 'wall.nominalFound',
      params: causeOf(nominal),
      source,
      gives: [nominalMoment, Mn],
    });
    if (fixed)
      work.branch({
        key: 'wall.yieldFixed',
        source: wallPaper('6'),
        gives: [yieldCurvature, fixed],
      });
    const phiY = fixed ?? work.apply(yieldCurvatureFormula, { first, Mn, My });
    const phiU = ultimate.curvature;
    work.branch({
      key: 'wall.ultimateFound',
      params: causeOf(ultimate),
      source,
      gives: [ultimateCurvature, phiU],
    });
    const mu = work.apply(ductilityFormula, { phiU, phiY });
    if (ultimate.steelStrain < yieldStrainOf(wall.fy)) work.warn('wall.brittle');
    return {
      outputs: {
        ductility: mu,
        peakMoment: peak.moment,
        yieldCurvature: phiY,
        ultimateCurvature: phiU,
        firstYieldMoment: My,
        nominalMoment: Mn,
        failure: failure.cause,
      },
      details: { wall, curve },
    };
  },
});
