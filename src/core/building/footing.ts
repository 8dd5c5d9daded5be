import { condition, mechanics, message, type SolutionOf } from '../calc/index.ts';
import { footing, soilLimitFormula } from '../safety/footing.ts';
import {
  eccentricityFormula,
  maxStressFormula,
  meanStressFormula,
  upliftStressFormula,
} from '../safety/soil-pressure.ts';
import { combinationsSection } from './combinations.ts';
import { combine, greatest, stepOf } from './combine.ts';
import { joins } from './rules.ts';
import { section } from './section.ts';
import { shareSection } from './share.ts';
import { borrow, Refusal } from './sheet.ts';
import { concreteWeight } from './take-down.ts';

type Solved = SolutionOf<typeof footing>;

const isCarried = condition('s <= allowed', {
  s: meanStressFormula.result,
  allowed: footing.inputs.allowable,
});

/** A footing that overturns has failed, which is a result; any other refusal blocks the section. */
function press(given: Partial<Solved['inputs']>): Solved | undefined {
  try {
    return borrow(footing, given);
  } catch (error) {
    const cause = error instanceof Refusal && error.reason.params?.cause;
    if (typeof cause === 'object' && 'key' in cause && cause.key === 'footing.outsideBase')
      return undefined;
    throw error;
  }
}

const usageOf = (solved?: Solved): number =>
  solved ? solved.outputs.maxStress / solved.outputs.limit : Infinity;

/** A rigid pad centred under the wall, checked in service and in every seismic combination. */
export const footingSection = section({
  id: 'footing',
  reads: ['overhang', 'footingWidth', 'footingDepth', 'allowable'],
  needs: { wall: shareSection, actions: combinationsSection },
  run({ overhang, footingWidth: B, footingDepth: hf, allowable }, { wall, actions }, sheet) {
    const { live, snow, earthquake } = wall;
    const work = sheet.begin('underside', footing.lesson);
    work.apply(joins.footingLength, { Lw: wall.length, a: overhang });
    const L = sheet.report('footingLength');
    const dead = work.apply(joins.footingDead, {
      G: wall.dead,
      gamma: concreteWeight(work),
      L,
      B,
      hf,
    });
    const seismic = work.apply(joins.footingMoment, {
      M: earthquake.moment,
      V: earthquake.shear,
      hf,
    });
    const N = work.apply(joins.service, { D: dead, P: wall.variable });
    work.apply(
      meanStressFormula,
      { N, B, L },
      { label: message('building.result.serviceStress'), symbols: { N: 'N' } },
    );
    const s = sheet.report('serviceStress');
    const carried = work.check(
      isCarried,
      { s, allowed: allowable },
      { key: 'building.check.soilService', source: mechanics },
    );
    sheet.require('soilService', carried, s / allowable);

    const windMoments = [wall.wind, ...actions.cases.filter(({ family }) => family === 'own')];
    if (windMoments.some(({ moment }) => moment > actions.heaviest.moment))
      sheet.warn(message('building.warn.footingWind'));

    const { cases, write } = combine(actions.factors, {
      axial: { dead, live, snow },
      moment: { seismic },
      shear: {},
    });
    const tried = cases.map((one) => ({
      ...one,
      solved: press({ axial: one.axial, moment: one.moment, length: L, width: B, allowable }),
    }));
    // Lightest first, so that of several cases that overturn it is the worst that is named.
    tried.sort((a, b) => a.axial - b.axial);
    const worst = greatest(tried, ({ solved }) => usageOf(solved));
    const { solved, number } = worst;
    for (const effect of ['axial', 'moment'] as const) {
      write(effect, [worst], sheet);
      sheet.report(`footing.${effect}`, stepOf(worst));
    }
    if (!solved) {
      const e = sheet
        .begin('overturns', footing.lesson)
        .apply(eccentricityFormula, { M: worst.moment, N: worst.axial });
      sheet.require('soilSeismic', false);
      sheet.conclude('overturns', {
        number,
        e: { value: e, unit: 'm' },
        half: { value: L / 2, unit: 'm' },
      });
      return { solved };
    }
    sheet.include(solved);
    const inKern = solved.steps.some(({ id }) => id === maxStressFormula.id);
    sheet.report('maxStress', (inKern ? maxStressFormula : upliftStressFormula).id);
    sheet.report('stressLimit', soilLimitFormula.id);
    sheet.require('soilSeismic', solved.outputs.accepted, usageOf(solved));
    sheet.conclude(solved.outputs.minStress ? 'fullContact' : 'lifts', { number });
    return { solved };
  },
});
