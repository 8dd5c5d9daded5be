import type { Generator } from './generator.ts';
import { approximateBeamProblems } from './generators/beams-approximate.ts';
import { exactBeamProblems } from './generators/beams-exact.ts';
import { concreteProblems } from './generators/concrete.ts';
import { crossLessonProblems } from './generators/cross-lesson.ts';
import { gravityProblems } from './generators/gravity.ts';
import { serviceProblems } from './generators/service.ts';
import { strengthProblems } from './generators/strength.ts';
import { wallProblems } from './generators/walls.ts';
import { weatherProblems } from './generators/weather.ts';

/** Every generator in course order, and last the exam questions that cross lessons. */
export const generators: readonly Generator[] = [
  ...gravityProblems,
  ...weatherProblems,
  ...concreteProblems,
  ...strengthProblems,
  ...serviceProblems,
  ...exactBeamProblems,
  ...approximateBeamProblems,
  ...wallProblems,
  ...crossLessonProblems,
];

export function generatorOf(id: string): Generator | undefined {
  return generators.find((candidate) => candidate.id === id);
}

export function isSeed(seed: unknown): seed is number {
  return Number.isSafeInteger(seed) && (seed as number) >= 0;
}
