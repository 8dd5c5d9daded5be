import { calculator, formula, lecture, numberInput, variable } from '../calc/index.ts';

const windEffect = variable('lateral-action.wind', 'U_W', 'kN');
const seismicEffect = variable('lateral-action.seismic', 'U_E', 'kN');
const design = variable('lateral-action.design', 'U', 'kN');

export const worseActionFormula = formula({
  id: 'worse-lateral-action',
  result: design,
  expression: 'max(W, E)',
  where: { W: windEffect, E: seismicEffect },
  source: lecture('6-1-9'),
});

const effect = { min: 0, max: 1e6, slider: [0, 2000, 10] } as const;

/** Wind against earthquake: the sizes of one design effect under each, every load factor already in. */
export const lateralAction = calculator({
  id: 'lateral-action',
  lesson: 'actions/other-actions',
  inputs: {
    wind: numberInput(windEffect, { ...effect, default: 600 }),
    seismic: numberInput(seismicEffect, { ...effect, default: 900 }),
  },
  outputs: { design, governing: variable('lateral-action.governing') },
  run({ wind: W, seismic: E }, work) {
    const U = work.apply(worseActionFormula, { W, E });
    const larger = W > E ? 'wind' : 'earthquake';
    return { outputs: { design: U, governing: W === E ? 'either' : larger } };
  },
});
