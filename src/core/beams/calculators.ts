import { beamCoefficients } from './coefficients.ts';
import { continuousBeam } from './continuous-beam.ts';
import { redistribution } from './redistribution.ts';
import { twoSpanStudy } from './two-span-study.ts';

export const beamCalculators = [continuousBeam, redistribution, beamCoefficients, twoSpanStudy];
