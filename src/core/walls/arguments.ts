import {
  checkedList,
  checkedNumber,
  checkedOption,
  checkedRecord,
  refuseStrayNames,
} from '../calc/checks.ts';
import { CRITERIA, type CurveOptions } from './curve.ts';
import { MOST_BARS } from './inputs.ts';
import { checkBarsInside } from './layout.ts';
import type { Bar, Wall } from './section.ts';

function checkedBar(given: unknown, index: number): Bar {
  const { x, area } = checkedRecord(`bars.${index}`, given);
  return {
    x: checkedNumber(`bars.${index}.x`, x, { min: 0, max: 1e5, unit: 'mm' }),
    area: checkedNumber(`bars.${index}.area`, area, { min: 0.01, max: 1e6, unit: 'mm2' }),
  };
}

/** A wall has no defaults, so a misspelt name is a missing number and other keys do no harm. */
export function checkedWall(given: unknown): Wall {
  const { length, thickness, fc, fy, axial, bars } = checkedRecord('wall', given);
  const wall = {
    length: checkedNumber('length', length, { min: 50, max: 1e5, unit: 'mm' }),
    thickness: checkedNumber('thickness', thickness, { min: 10, max: 1e4, unit: 'mm' }),
    fc: checkedNumber('fc', fc, { min: 2, max: 200, unit: 'MPa' }),
    fy: checkedNumber('fy', fy, { min: 50, max: 2000, unit: 'MPa' }),
    axial: checkedNumber('axial', axial, { min: -1e12, max: 1e12, unit: 'kN' }),
    bars: checkedList('bars', bars, { min: 1, max: MOST_BARS }).map(checkedBar),
  };
  checkBarsInside(wall.bars, wall.length);
  return wall;
}

export function checkedCurvature(given: unknown): number {
  return checkedNumber('curvature', given, { min: -1e3, max: 1e3, unit: '1/m' });
}

export function checkedOptions(given: unknown): CurveOptions {
  const options = checkedRecord('options', given);
  refuseStrayNames(options, ['samples', 'ultimate', 'yieldCurvature']);
  const { samples, ultimate, yieldCurvature } = options;
  if (samples !== undefined)
    checkedNumber('samples', samples, { min: 2, max: 10_000, whole: true });
  if (ultimate !== undefined) checkedOption('ultimate', ultimate, CRITERIA);
  if (yieldCurvature !== undefined) {
    checkedNumber('yieldCurvature', yieldCurvature, { min: 1e-6, max: 1, unit: '1/m' });
  }
  return options;
}
