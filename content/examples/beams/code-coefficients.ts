import { beamCoefficients } from '#core/beams/coefficients.ts';
import { solve } from '#core/calc/index.ts';

const given = { spans: [{ length: 6 }, { length: 5.2 }], dead: 24, live: 10 };

export const flats = solve(beamCoefficients, given);
export const byMean = solve(beamCoefficients, { ...given, supportSpan: 'mean' });
