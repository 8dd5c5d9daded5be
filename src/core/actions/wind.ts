import {
  calculator,
  holds,
  lecture,
  message,
  numberInput,
  rowInput,
  variable,
  type Working,
} from '../calc/index.ts';
import {
  heightFactor,
  heightFactorFormula,
  isAboveTenMetres,
  isLowRise,
  isStocky,
  pressure,
  pressureFormula,
  shapeFactor,
  shapeTable,
  sides,
  siteFactor,
  siteTable,
} from './wind-pressure.ts';
import {
  basePressure,
  baseShear,
  baseShearFormula,
  floorForces,
  integrateProfile,
  overturning,
  overturningFormula,
} from './wind-resultants.ts';
import {
  designSpeed,
  designSpeedTable,
  dynamicPressure,
  dynamicPressureFormula,
  facadeFormula,
  gust,
  height,
  threeSecondGust,
  threeSecondGustFormula,
  width,
} from './wind-speed.ts';

const source = lecture('6-1-5');
const topPressure = { ...pressure, key: 'wind.topPressure' };
const storeyHeight = variable('wind.storeyHeight', 'h_s', 'm');

function checkStaticMethod(H: number, D: number, work: Working): void {
  if (!work.check(isLowRise, { H }, { key: 'wind.lowRise', source })) work.warn('wind.tooTall');
  if (!work.check(isStocky, { H, D }, { key: 'wind.stocky', source })) work.warn('wind.tooSlender');
}

function topHeightFactor(h: number, work: Working): number {
  if (holds(isAboveTenMetres, { h })) return work.apply(heightFactorFormula, { h });
  work.branch({
    key: 'wind.low',
    source,
    because: [isAboveTenMetres, { h }],
    gives: [heightFactor, 1],
  });
  return 1;
}

/**
 * Wind on one facade, `height` by `width`, by the code's first (static) method.
 * The height is cut into equal storeys as near `storeyHeight` as possible; no output depends on that.
 */
export const wind = calculator({
  id: 'wind',
  lesson: 'actions/wind',
  inputs: {
    gust: numberInput(gust, { min: 1, max: 120, default: 48, slider: [20, 60, 0.1] }),
    height: numberInput(height, { min: 0.5, max: 500, default: 24, slider: [3, 60, 0.5] }),
    width: numberInput(width, { min: 0.5, max: 500, default: 16, slider: [4, 40, 0.5] }),
    sides: numberInput(sides, { min: 3, max: 1000, default: 4, whole: true, slider: [3, 24, 1] }),
    site: rowInput(siteTable, 'normal'),
    storeyHeight: numberInput(storeyHeight, { min: 2, max: 20, default: 3, slider: [2.5, 6, 0.1] }),
  },
  outputs: {
    designSpeed,
    dynamicPressure,
    shapeFactor,
    siteFactor,
    heightFactor: { ...heightFactor, key: 'wind.topHeightFactor' },
    basePressure,
    topPressure,
    baseShear,
    overturning,
    threeSecondGust,
  },
  run({ gust: Vk, height: H, width: D, sides: n, site, storeyHeight: storey }, work) {
    checkStaticMethod(H, D, work);
    const b = work.apply(facadeFormula, { H, D });
    const V = work.lookUpBy(designSpeedTable, { b, Vk }, 'speed');
    const Wd = work.apply(dynamicPressureFormula, { V });
    const a0 = work.lookUpBy(shapeTable, { n }, 'factor');
    const Ks = work.lookUp(siteTable, site, 'factor');
    const W0 = work.apply(
      pressureFormula,
      { a0, Kh: 1, Ks, Wd },
      {
        id: 'base-pressure',
        label: message(basePressure.key),
        symbols: { result: basePressure.tex },
      },
    );
    const Kh = topHeightFactor(H, work);
    const top = work.apply(
      pressureFormula,
      { a0, Kh, Ks, Wd },
      { label: message(topPressure.key) },
    );
    const { A, S } = integrateProfile(H, work);
    return {
      outputs: {
        designSpeed: V,
        dynamicPressure: Wd,
        shapeFactor: a0,
        siteFactor: Ks,
        heightFactor: Kh,
        basePressure: W0,
        topPressure: top,
        baseShear: work.apply(baseShearFormula, { W0, D, A }),
        overturning: work.apply(overturningFormula, { W0, D, S }),
        threeSecondGust: work.apply(threeSecondGustFormula, { Vk }),
      },
      details: { floors: floorForces(H, Math.max(1, Math.round(H / storey)), W0 * D) },
    };
  },
});
