import { variable } from '../calc/index.ts';

/* The quantities that several of the beam rules share. */

export const spanLength = variable('beam.length', 'L', 'm');
export const leftLength = variable('beam.leftLength', 'L_1', 'm');
export const rightLength = variable('beam.rightLength', 'L_2', 'm');
export const spanLoad = variable('beam.load', 'w', 'kN/m');
export const leftLoad = variable('beam.leftLoad', 'w_1', 'kN/m');
export const rightLoad = variable('beam.rightLoad', 'w_2', 'kN/m');
export const serviceDead = variable('beam.serviceDead', 'G', 'kN/m');
export const serviceLive = variable('beam.serviceLive', 'P', 'kN/m');
export const supportMoment = variable('beam.supportMoment', 'M_B', 'kN.m');
export const spanMoment = variable('beam.spanMoment', 'M_{\\max}', 'kN.m');
export const percent = variable('beam.redistribution', '\\Delta', '%');
