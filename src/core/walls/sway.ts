import {
  calculator,
  formula,
  InputError,
  mechanics,
  message,
  numberInput,
  variable,
} from '../calc/index.ts';
import { ductility } from './curve.ts';

const height = variable('wall.height', 'H', 'm');
const hingeLength = variable('wall.hingeLength', 'l_p', 'm');
const hingeShare = variable('wall.hingeShare', 'k');
const displacementDuctility = variable('wall.displacementDuctility', '\\mu_\\Delta');

export const hingeShareFormula = formula({
  id: 'wall-hinge-share',
  result: hingeShare,
  expression: 'lp / H',
  where: { lp: hingeLength, H: height },
  source: mechanics,
});

/** A cantilever pushed at its top, with all the plastic curvature spread evenly over a hinge at its base. */
export const displacementDuctilityFormula = formula({
  id: 'wall-displacement-ductility',
  result: displacementDuctility,
  expression: '1 + 3 * (mu - 1) * (k - k ** 2 / 2)',
  where: { mu: ductility, k: hingeShare },
  source: mechanics,
});

export const wallSway = calculator({
  id: 'wall-sway',
  lesson: 'walls/ductility',
  inputs: {
    ductility: numberInput(ductility, { min: 1, max: 200, default: 10, slider: [1, 20, 0.5] }),
    height: numberInput(height, { min: 1, max: 300, default: 18, slider: [6, 30, 1] }),
    hingeLength: numberInput(hingeLength, {
      min: 0.05,
      max: 30,
      default: 1.5,
      slider: [0.5, 4, 0.1],
    }),
  },
  outputs: { displacementDuctility, hingeShare },
  run({ ductility: mu, height: H, hingeLength: lp }, work) {
    if (lp > H) throw new InputError('hingeLength', message('wall.hingeTooLong'));
    const k = work.apply(hingeShareFormula, { lp, H });
    return {
      outputs: {
        displacementDuctility: work.apply(displacementDuctilityFormula, { mu, k }),
        hingeShare: k,
      },
    };
  },
});
