import { STEEL_MODULUS } from '../../../walls/materials.ts';
import type { Random } from '../../random.ts';
import { CITIES } from '../settings.ts';

export const steelModulus = { value: STEEL_MODULUS, unit: 'MPa' } as const;

export const drawOutline = (
  random: Random,
): { place: string; length: number; thickness: number } => ({
  place: random.pick(CITIES),
  length: random.between(2500, 5000, 500),
  thickness: random.between(200, 300, 50),
});

export const OUTLINE_UNITS = { length: 'mm', thickness: 'mm' } as const;
