import { unitWeight } from '../actions/unit-weights.ts';
import type { Formula } from '../calc/formula.ts';
import { formula, mechanics, ours, variable } from '../calc/index.ts';
import type { Unit } from '../calc/units.ts';
import type { Variable } from '../calc/variable.ts';
import { buildingInputs as given } from './inputs.ts';

/* The joins between the calculators: geometry, statics and the notebook's own simplifications. No code rule is here. */

const named = (name: string, tex: string, unit: Unit = ''): Variable =>
  variable(`building.q.${name}`, tex, unit);

function join<Name extends string>(
  id: string,
  result: Variable,
  expression: string,
  where: Record<Name, Variable>,
  source = mechanics,
): Formula<Name> {
  return formula({ id: `building-${id}`, result, expression, where, source });
}

const { storeys: n, storeyHeight: hs, columnWidth: b, columnDepth: h, baseShear: V } = given;
const gamma = unitWeight;
const g = named('floorDead', 'g', 'kN/m2');
const pr = named('roofLive', 'p_r', 'kN/m2');
const s = named('snow', 'P_s', 'kN/m2');
const wb = named('beamWeight', 'w_b', 'kN/m');
const Gs = named('supportWeight', 'G_s', 'kN');
const strip = named('strip', 'b_t', 'm');
export const area = named('area', 'A', 'm2');
export const beams = named('beams', 'l_t', 'm');
export const floorWeight = named('floorWeight', 'G_f', 'kN');
export const roofWeight = named('roofWeight', 'G_r', 'kN');
export const dead = named('dead', 'G', 'kN');
export const wallLength = named('wallLength', 'L_w', 'm');
export const sectionArea = named('sectionArea', 'A_c', 'mm2');
const snowForce = named('snowForce', 'S', 'kN');
const height = named('height', 'H', 'm');
const meanDead = named('meanDead', 'G_m', 'kN');
const moment = named('moment', 'M', 'kN.m');
const share = named('share', 'k_w');
const inertiaSum = named('inertiaSum', 'I_t', 'mm4');
const levelSum = named('levelSum', 'S_1', 'kN.m');
const squareSum = named('squareSum', 'S_2', 'kN.m2');
const live = named('live', 'N_P', 'kN');

export const joins = {
  floorDead: join(
    'floor-dead',
    g,
    'gd + gp',
    { gd: named('layersDead', 'g_d', 'kN/m2'), gp: given.partitions },
    ours,
  ),
  roofVariable: join(
    'roof-variable',
    named('roofVariable', 'p', 'kN/m2'),
    'max(pr, s)',
    { pr, s },
    ours,
  ),
  beamWeight: join('beam-weight', wb, 'gamma * (bw / 1000) * (hw / 1000)', {
    gamma,
    bw: given.beamWidth,
    hw: given.beamDrop,
  }),
  columnWeight: join(
    'column-weight',
    named('columnWeight', 'G_c', 'kN'),
    'gamma * (b / 1000) * (h / 1000) * hs',
    { gamma, b, h, hs },
  ),
  wallWeight: join('wall-weight', named('wallWeight', 'G_w', 'kN'), 'gamma * (t / 1000) * L * hs', {
    gamma,
    t: given.walls.item.thickness,
    L: wallLength,
    hs,
  }),
  supports: join('supports', Gs, 'nc * Gc + sum(Gw)', {
    nc: named('columns', 'n_c'),
    Gc: named('columnWeight', 'G_c', 'kN'),
    Gw: named('wallWeight', 'G_w', 'kN'),
  }),
  area: join('area', area, 'a * b', {
    a: named('sideX', 'a_x', 'm'),
    b: named('sideY', 'a_y', 'm'),
  }),
  areaSum: join('area-sum', area, 'sum(A)', { A: { ...area, tex: 'A_i' } }, ours),
  beamSum: join('beam-sum', beams, 'sum(l)', { l: { ...beams, tex: 'l_i' } }),
  storey: join('storey-weight', floorWeight, 'g * A + wb * l + Gs', {
    g,
    A: area,
    wb,
    l: beams,
    Gs,
  }),
  dead: join('dead', dead, 'Gr + (n - 1) * Gf', { Gr: roofWeight, n, Gf: floorWeight }),
  snow: join('snow', snowForce, 's * A', { s, A: area }),
  variable: join(
    'variable',
    named('variable', 'P', 'kN'),
    'NP + max(S - pr * A, 0)',
    { NP: live, S: snowForce, pr, A: area },
    ours,
  ),
  beamDead: join(
    'beam-dead',
    named('beamDead', 'G', 'kN/m'),
    'g * bt + wb',
    { g, bt: strip, wb },
    ours,
  ),
  beamLive: join(
    'beam-live',
    named('beamLive', 'P', 'kN/m'),
    'p * bt',
    { p: named('floorLive', 'p', 'kN/m2'), bt: strip },
    ours,
  ),
  sectionArea: join('section-area', sectionArea, 'b * h', { b, h }),
  height: join('height', height, 'n * hs', { n, hs }),
  meanDead: join('mean-dead', meanDead, '(Gr + G) / 2', { Gr: roofWeight, G: dead }),
  stress: join('stress', named('stress', '\\sigma_c', 'MPa'), '1000 * G / Ac', {
    G: dead,
    Ac: sectionArea,
  }),
  levelSum: join(
    'level-sum',
    levelSum,
    'sum(m)',
    { m: named('levelTerm', 'G_i h_i', 'kN.m') },
    ours,
  ),
  squareSum: join(
    'square-sum',
    squareSum,
    'sum(m)',
    { m: named('levelTerm', 'G_i h_i^2', 'kN.m2') },
    ours,
  ),
  storeyForce: join(
    'storey-force',
    named('storeyForce', 'F_n', 'kN'),
    'V * G * h / S1',
    { V, G: roofWeight, h: height, S1: levelSum },
    ours,
  ),
  overturning: join('overturning', moment, 'V * S2 / S1', { V, S2: squareSum, S1: levelSum }),
  shearRatio: join('shear-ratio', named('shearRatio', 'c', '%'), '100 * V / G', { V, G: dead }),
  inertiaSum: join('inertia-sum', inertiaSum, 'sum(I)', { I: named('inertia', 'I_i', 'mm4') }),
  share: join(
    'share',
    share,
    'I / total',
    { I: named('inertia', 'I_w', 'mm4'), total: inertiaSum },
    ours,
  ),
  wallShear: join('wall-shear', named('wallShear', 'V_w', 'kN'), 'k * V', { k: share, V }, ours),
  wallMoment: join(
    'wall-moment',
    named('wallMoment', 'M_w', 'kN.m'),
    'k * M',
    { k: share, M: moment },
    ours,
  ),
  footingLength: join('footing-length', named('footingLength', 'L', 'm'), 'Lw + 2 * a', {
    Lw: wallLength,
    a: given.overhang,
  }),
  footingDead: join('footing-dead', named('footingDead', 'D', 'kN'), 'G + gamma * L * B * hf', {
    G: dead,
    gamma,
    L: named('footingLength', 'L', 'm'),
    B: given.footingWidth,
    hf: given.footingDepth,
  }),
  footingMoment: join('footing-moment', named('footingMoment', 'M_f', 'kN.m'), 'M + V * hf', {
    M: { ...moment, tex: 'M_E' },
    V: { ...V, tex: 'V_E' },
    hf: given.footingDepth,
  }),
  service: join('service', named('service', 'N', 'kN'), 'D + P', {
    D: named('footingDead', 'D', 'kN'),
    P: named('variable', 'P', 'kN'),
  }),
};
