export { analyseBeam, beamEnvelope } from './beams/api.ts';
export { InputError } from './calc/errors.ts';
export { parseNumber } from './calc/parse-number.ts';
export { calculate, calculators } from './library.ts';
export { drawProblem, markProblem, problems } from './problems/api.ts';
export { momentCurvature, wallMomentAt } from './walls/api.ts';
