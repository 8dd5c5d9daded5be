import {
  aci,
  calculator,
  condition,
  formula,
  holds,
  InputError,
  lecture,
  mechanics,
  message,
  numberInput,
  ours,
  variable,
  wallPaper,
  type Working,
} from '../calc/index.ts';
import {
  concreteCapacityFormula,
  eccentricFactor,
  omega,
  strengthFactorTable,
} from '../safety/strength-factor.ts';
import { balancedEccentricity, balancedEccentricityOf } from './balance.ts';
import * as rules from './code-rules.ts';
import { wallInputs, type DetailedWall } from './inputs.ts';
import { barsByRatio, barsWithBoundaries } from './layout.ts';
import { lastBefore } from './search.ts';
import { momentStrength } from './strength.ts';
import { boundaryLength, boundaryRatio, thickness } from './variables.ts';

const source = wallPaper('4');
const SPACING = wallInputs.spacing.default;
const webRatio = variable('wall.webRatio', '\\rho_w', '%');
const boundarySteel = variable('wall.boundarySteel', 'A_{s,col}', 'mm2');
const momentCapacity = variable('wall.momentCapacity', 'M_R', 'kN.m');
const designMoment = variable('wall.designMoment', 'M_d', 'kN.m');
export const isStrongEnough = condition('Mu <= Md', { Mu: rules.factoredMoment, Md: designMoment });

export const boundarySteelFormula = formula({
  id: 'wall-boundary-steel',
  result: boundarySteel,
  expression: '(rho / 100) * lb * t',
  where: { rho: boundaryRatio, lb: boundaryLength, t: thickness },
  source: mechanics,
});

export const designMomentFormula = formula({
  id: 'wall-design-moment',
  result: designMoment,
  expression: 'omega * MR',
  where: { omega, MR: momentCapacity },
  source: lecture('6-4-1'),
});

export type Arrangement = 'uniform' | 'compression' | 'bending';

export function chooseArrangement(e: number, eb: number, r: number, work: Working): Arrangement {
  const large = holds(rules.isLarge, { e, eb });
  const key = large ? 'wall.large' : 'wall.small';
  work.branch({ id: 'wall.eccentricityCase', key, source, because: [rules.isLarge, { e, eb }] });
  if (large) return 'bending';
  const heavy = holds(rules.isHeavy, { r });
  const because = [rules.isHeavy, { r }] as const;
  work.branch({ id: 'wall.loadCase', key: heavy ? 'wall.heavy' : 'wall.light', source, because });
  return heavy ? 'compression' : 'uniform';
}

function leastRatio(arrangement: Arrangement, r: number, work: Working): number {
  if (arrangement === 'compression')
    return work.apply(rules.minRatioFormula, { r: Math.min(1, r) });
  work.branch({
    id: rules.minRatioFormula.id,
    key: 'wall.minRatio',
    source,
    gives: [rules.minRatio, rules.LEAST_RATIO],
  });
  return rules.LEAST_RATIO;
}

function columnLength(L: number, t: number, wanted: number, work: Working): number {
  const least = work.apply(rules.minBoundaryLengthFormula, { t });
  const most = work.apply(rules.maxBoundaryLengthFormula, { L });
  if (2 * least >= L) throw new InputError('length', message('wall.tooShortForColumns'));
  if (!holds(rules.limitsAgree, { least, most })) work.warn('wall.limitsConflict');
  return work.apply(rules.boundaryLengthFormula, { least, l: wanted, most });
}

/** The least percentage within the code's limits for which `spare` is positive, to the next 0.01. */
function columnRatio(spare: (ratio: number) => number, work: Working): number {
  const { least, most } = rules.COLUMN_RATIO;
  const outcome = spare(least) >= 0 ? 'least' : spare(most) <= 0 ? 'most' : 'needed';
  const chosen =
    outcome === 'needed'
      ? Math.ceil(lastBefore(spare, least, most) * 100) / 100
      : { least, most }[outcome];
  const key = `wall.columnRatio.${outcome}`;
  // The limits are the code's. The amount between them comes from a method that the paper does not give.
  const origin = outcome === 'needed' ? aci() : source;
  work.branch({ id: 'wall.columnRatio', key, source: origin, gives: [boundaryRatio, chosen] });
  return chosen;
}

/**
 * The code's choice between uniform steel and boundary columns, for a wall in compression.
 * `ratio` is a trial of uniform steel: it sets (N_u)max and e_b, and the web gets no less.
 */
export const wallReinforcement = calculator({
  id: 'wall-reinforcement',
  lesson: 'walls/reinforcement',
  inputs: {
    length: wallInputs.length,
    thickness: { ...wallInputs.thickness, default: 250 },
    fc: wallInputs.fc,
    fy: wallInputs.fy,
    axial: numberInput(rules.factoredAxial, {
      min: 1,
      max: 1e6,
      default: 3000,
      slider: [100, 12_000, 50],
    }),
    moment: numberInput(rules.factoredMoment, {
      min: 0,
      max: 1e7,
      default: 1500,
      slider: [0, 8000, 50],
    }),
    ratio: { ...wallInputs.ratio, key: 'wall.trialRatio' },
    boundaryLength: { ...wallInputs.boundaryLength, ...rules.wantedLength },
  },
  outputs: {
    arrangement: variable('wall.arrangement'),
    maxAxial: rules.maxAxial,
    axialRatio: rules.axialRatio,
    eccentricity: rules.eccentricity,
    balancedEccentricity,
    minRatio: rules.minRatio,
    webRatio,
    boundaryLength,
    boundaryRatio,
    boundarySteel,
    designMoment,
    adequate: variable('wall.adequate'),
  },
  run(
    { length: L, thickness: t, fc, fy, axial: Nu, moment: Mu, ratio, boundaryLength: wanted },
    work,
  ) {
    const outline = { length: L, thickness: t, spacing: SPACING };
    const plain = { length: L, thickness: t, fc, fy, axial: Nu };
    const Ag = work.apply(rules.grossAreaFormula, { L, t });
    const As = work.apply(rules.steelAreaFormula, { rho: ratio, Ag });
    const squash = work.lookUp(strengthFactorTable, 'compression', 'omega');
    const Nmax = work.apply(rules.maxAxialFormula, { omega: squash, fc, Ag, As, fy });
    const allowed = work.check(rules.isAllowed, { Nu, Nmax }, { key: 'wall.allowed', source });
    if (!allowed) work.warn('wall.overloaded');
    const r = work.apply(rules.axialRatioFormula, { Nu, Nmax });
    const e = work.apply(rules.eccentricityFormula, { Mu, Nu });
    const trial = { ...plain, bars: barsByRatio(outline, ratio) };
    const eb = balancedEccentricityOf(trial, work);
    const arrangement = chooseArrangement(e, eb, r, work);
    const least = leastRatio(arrangement, r, work);
    const web = Math.max(least, ratio);
    work.branch({ key: 'wall.webChosen', source: ours, gives: [webRatio, web] });

    const lb = arrangement === 'uniform' ? 0 : columnLength(L, t, wanted, work);
    const wallWith = (rho: number): DetailedWall =>
      lb
        ? {
            ...plain,
            boundaryLength: lb,
            bars: barsWithBoundaries(outline, web, { length: lb, ratio: rho }),
          }
        : { ...plain, bars: barsByRatio(outline, web) };
    const factor = eccentricFactor(Nu, work.apply(concreteCapacityFormula, { fc, Ac: Ag }), work);
    const capacity = (rho: number): number => momentStrength(wallWith(rho), Nu / factor);
    const rho = lb && columnRatio((tried) => factor * capacity(tried) - Mu, work);
    const steel = lb && work.apply(boundarySteelFormula, { rho, lb, t });
    const MR = capacity(rho);
    work.branch({ key: 'wall.capacityFound', source: aci(), gives: [momentCapacity, MR] });
    const Md = work.apply(designMomentFormula, { omega: factor, MR });
    const strong = work.check(
      isStrongEnough,
      { Mu, Md },
      { key: 'wall.strongEnough', source: designMomentFormula.source },
    );
    if (!strong) work.warn('wall.tooWeak');
    return {
      outputs: {
        arrangement,
        maxAxial: Nmax,
        axialRatio: r,
        eccentricity: e,
        balancedEccentricity: eb,
        minRatio: least,
        webRatio: web,
        boundaryLength: lb,
        boundaryRatio: rho,
        boundarySteel: steel,
        designMoment: Md,
        adequate: allowed && strong,
      },
      details: { wall: wallWith(rho), trial },
    };
  },
});
