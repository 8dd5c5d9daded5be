import type { Generator } from './generator.ts';
import { deadLoadProblems } from './generators/actions/dead-loads.ts';
import { dynamicLoadProblems } from './generators/actions/dynamic-loads.ts';
import { liveLoadProblems } from './generators/actions/live-loads.ts';
import { otherActionProblems } from './generators/actions/other-actions.ts';
import { snowProblems } from './generators/actions/snow.ts';
import { windProblems } from './generators/actions/wind.ts';
import { coefficientProblems } from './generators/beams/coefficients.ts';
import { patternProblems } from './generators/beams/patterns.ts';
import { redistributionProblems } from './generators/beams/redistribution.ts';
import { threeMomentProblems } from './generators/beams/three-moment.ts';
import { creepProblems } from './generators/concrete/creep.ts';
import { elasticProblems } from './generators/concrete/elastic.ts';
import { shrinkageProblems } from './generators/concrete/shrinkage.ts';
import { thermalProblems } from './generators/concrete/thermal.ts';
import { columnInTime } from './generators/cross-lesson/column-in-time.ts';
import { floorToBeam, floorToColumn } from './generators/cross-lesson/floors.ts';
import { mountainHotel } from './generators/cross-lesson/mountain-hotel.ts';
import { wallUnderQuake } from './generators/cross-lesson/wall-under-earthquake.ts';
import { combinationProblems } from './generators/safety/combinations.ts';
import { existingBuildingProblems } from './generators/safety/existing-buildings.ts';
import { footingProblems } from './generators/safety/footings.ts';
import { limitStateProblems } from './generators/safety/limit-states.ts';
import { modellingProblems } from './generators/safety/modelling.ts';
import { serviceProblems } from './generators/safety/serviceability.ts';
import { strengthFactorProblems } from './generators/safety/strength-factor.ts';
import { curvatureProblems } from './generators/walls/curvature.ts';
import { materialProblems } from './generators/walls/materials.ts';
import { reinforcementProblems } from './generators/walls/reinforcement.ts';
import { studyProblems } from './generators/walls/studies.ts';

/**
 * Every generator in course order, and last the exam questions that cross lessons.
 * A paper's seed depends on this order.
 */
export const generators: readonly Generator[] = [
  ...deadLoadProblems,
  ...liveLoadProblems,
  ...dynamicLoadProblems,
  ...windProblems,
  ...snowProblems,
  ...otherActionProblems,
  ...elasticProblems,
  ...thermalProblems,
  ...shrinkageProblems,
  ...creepProblems,
  ...limitStateProblems,
  ...combinationProblems,
  ...strengthFactorProblems,
  ...footingProblems,
  ...serviceProblems,
  ...modellingProblems,
  ...existingBuildingProblems,
  ...threeMomentProblems,
  ...patternProblems,
  ...redistributionProblems,
  ...coefficientProblems,
  ...materialProblems,
  ...curvatureProblems,
  ...reinforcementProblems,
  ...studyProblems,
  mountainHotel,
  columnInTime,
  floorToColumn,
  floorToBeam,
  wallUnderQuake,
];

export function generatorOf(id: string): Generator | undefined {
  return generators.find((candidate) => candidate.id === id);
}

export function isSeed(seed: unknown): seed is number {
  return Number.isSafeInteger(seed) && (seed as number) >= 0;
}
