import { variable } from '../calc/index.ts';

export const length = variable('wall.length', 'L', 'mm');
export const thickness = variable('wall.thickness', 't', 'mm');
export const axial = variable('wall.axial', 'N', 'kN');
export const moment = variable('wall.moment', 'M', 'kN.m');
export const curvature = variable('wall.curvature', '\\varphi', '1/m');
export const depth = variable('wall.depth', 'd', 'mm');
export const neutralAxis = variable('wall.neutralAxis', 'c', 'mm');
export const edgeStrain = variable('wall.edgeStrain', '\\varepsilon_c');
export const farStrain = variable('wall.farStrain', '\\varepsilon_s');
export const steelArea = variable('wall.steelArea', 'A_s', 'mm2');
export const ratio = variable('wall.ratio', '\\rho', '%');
export const boundaryLength = variable('wall.boundaryLength', 'l_{col}', 'mm');
export const boundaryRatio = variable('wall.boundaryRatio', '\\rho_{col}', '%');
export const concreteForce = variable('wall.concreteForce', 'C_c', 'kN');
export const steelForce = variable('wall.steelForce', 'N_s', 'kN');
export const concreteMoment = variable('wall.concreteMoment', 'M_c', 'kN.m');
export const steelMoment = variable('wall.steelMoment', 'M_s', 'kN.m');
