import { aci, message, ours, valueOf, Working } from '../calc/index.ts';
import { validate } from '../calc/validate.ts';
import { concreteCapacityFormula, eccentricFactor } from '../safety/strength-factor.ts';
import { maxAxialFormula } from '../walls/code-rules.ts';
import { yieldCurvatureFormula } from '../walls/curve.ts';
import { wallDuctility } from '../walls/ductility.ts';
import { wallInputs, wallOf } from '../walls/inputs.ts';
import { designMomentFormula, isStrongEnough, wallReinforcement } from '../walls/reinforcement.ts';
import { momentStrength } from '../walls/strength.ts';
import { combinationsSection } from './combinations.ts';
import { greatest } from './combine.ts';
import { section } from './section.ts';
import { shareSection } from './share.ts';
import { borrow } from './sheet.ts';

const { lesson, outputs: named } = wallReinforcement;

/** The wall is designed for each extreme case, given the most steel that any asks, then checked in every case. */
export const wallSection = section({
  id: 'wall',
  reads: ['fc', 'fy', 'webSteel', 'boundaryLength'],
  needs: { share: shareSection, actions: combinationsSection },
  run({ fc, fy, webSteel, boundaryLength }, { share, actions }, sheet) {
    const outline = { length: 1000 * share.length, thickness: share.thickness, fc, fy };
    const designs = actions.extremes.map(({ number, axial, moment }) => ({
      number,
      ...borrow(wallReinforcement, { ...outline, axial, moment, ratio: webSteel, boundaryLength }),
    }));
    // Among cases that ask for the same steel, the most eccentric is the one worth showing.
    const byEccentricity = [...designs].sort(
      (a, b) => b.outputs.eccentricity - a.outputs.eccentricity,
    );
    const governing = greatest(
      byEccentricity,
      ({ outputs }) => outputs.boundarySteel + outputs.webRatio,
    );
    const warnings = designs
      .flatMap((design) => design.warnings)
      .filter(({ key }) => key !== 'wall.tooWeak');
    sheet.include(
      { ...governing, warnings },
      message('building.part.wallDesign', { number: governing.number }),
    );

    const work = sheet.begin('wallSteel', lesson);
    const provide = (name: 'webRatio' | 'boundaryLength' | 'boundaryRatio'): number => {
      const most = Math.max(...designs.map(({ outputs }) => outputs[name]));
      work.branch({
        key: `building.result.wall.${name}`,
        source: ours,
        gives: [named[name], most],
      });
      return most && sheet.report(`wall.${name}`);
    };
    const ratio = provide('webRatio');
    const columns = governing.outputs.boundaryLength
      ? ({
          layout: 'boundary',
          boundaryLength: provide('boundaryLength'),
          boundaryRatio: provide('boundaryRatio'),
        } as const)
      : ({ layout: 'ratio' } as const);
    const detail = { ...outline, ratio, ...columns };
    const wall = wallOf(validate(wallInputs, detail));

    const Nc = valueOf(concreteCapacityFormula, { fc, Ac: outline.length * outline.thickness });
    const bent = actions.cases.filter(({ family }) => family !== 'gravity');
    const checks = bent.map(({ number, axial, moment: Mu }) => {
      const own = new Working();
      const omega = eccentricFactor(axial, Nc, own);
      const MR = momentStrength({ ...wall, axial }, axial / omega);
      own.branch({
        key: 'wall.capacityFound',
        source: aci(),
        gives: [designMomentFormula.where.MR, MR],
      });
      const Md = own.apply(designMomentFormula, { omega, MR });
      const passed = own.check(
        isStrongEnough,
        { Mu, Md },
        { key: 'wall.strongEnough', source: designMomentFormula.source },
      );
      return { number, steps: own.steps, passed, usage: Md > 0 ? Mu / Md : Infinity };
    });
    const worst = greatest(checks, ({ usage }) => usage);
    sheet.parts.push({
      title: message('building.part.wallCheck', { number: worst.number }),
      lesson,
      steps: worst.steps,
    });
    sheet.report('wall.designMoment', designMomentFormula.id);
    const pressed = greatest(designs, ({ outputs }) => outputs.axialRatio);
    sheet.include(
      { ...pressed, warnings },
      message('building.part.wallAxial', { number: pressed.number }),
      pressed.steps.filter(({ id }) => id === maxAxialFormula.id || id === 'wall.allowed'),
    );
    sheet.report('wall.maxAxial', maxAxialFormula.id);
    sheet.require(
      'wallAxial',
      !warnings.some(({ key }) => key === 'wall.overloaded'),
      pressed.outputs.axialRatio,
    );
    sheet.require(
      'wallMoment',
      worst.passed,
      Number.isFinite(worst.usage) ? worst.usage : undefined,
    );
    sheet.conclude(`wall.${governing.outputs.arrangement}`, { number: governing.number });
    if (actions.windLeftOut) sheet.warn(message('building.warn.windExceeds'));
    if (!worst.passed) sheet.conclude('wall.weak', { number: worst.number });
    return { wall, detail, governing };
  },
});

/** The wall as reinforced, under the largest axial force that comes with an earthquake. */
export const ductilitySection = section({
  id: 'ductility',
  reads: [],
  needs: { design: wallSection, actions: combinationsSection },
  run(_, { design, actions }, sheet) {
    const { axial, number } = actions.heaviest;
    const { details, warnings } = sheet.use(wallDuctility, { ...design.detail, axial }, 'curve');
    sheet.report('yieldCurvature', yieldCurvatureFormula.id);
    sheet.report('ultimateCurvature', 'wall.ultimateFound');
    sheet.report('ductility');
    sheet.require('yields', !warnings.some(({ key }) => key === 'wall.brittle'));
    sheet.conclude('ductility', { number });
    return details.curve;
  },
});
