import { InputError, message } from '../calc/index.ts';
import type { Unit } from '../calc/units.ts';
import { numberFault } from '../calc/validate.ts';
import { CRITERIA, type CurveOptions } from './curve.ts';
import { MOST_BARS } from './inputs.ts';
import { checkBarsInside } from './layout.ts';
import type { Bar, Wall } from './section.ts';

/* The library's walls have no defaults, so a misspelt name is a missing number and other keys do no harm. */

export function checkedNumber(
  path: string,
  value: unknown,
  min: number,
  max: number,
  unit: Unit,
): number {
  const slider = [min, max, 1] as const;
  const fault = numberFault(
    { kind: 'number', key: path, tex: '', unit, min, max, default: min, slider },
    value,
  );
  if (fault) throw new InputError(path, fault);
  return value as number;
}

function checkedRecord(path: string, value: unknown): Readonly<Record<string, unknown>> {
  if (typeof value === 'object' && value && !Array.isArray(value))
    return value as Record<string, unknown>;
  throw new InputError(path, message('input.notAnObject'));
}

function checkedBars(bars: unknown): Bar[] {
  if (!Array.isArray(bars)) throw new InputError('bars', message('input.notAList'));
  if (bars.length < 1 || bars.length > MOST_BARS) {
    throw new InputError('bars', message('input.wrongCount', { min: 1, max: MOST_BARS }));
  }
  return Array.from(bars, (bar: unknown, index) => {
    const { x, area } = checkedRecord(`bars.${index}`, bar);
    return {
      x: checkedNumber(`bars.${index}.x`, x, 0, 1e5, 'mm'),
      area: checkedNumber(`bars.${index}.area`, area, 0.01, 1e6, 'mm2'),
    };
  });
}

export function checkedWall(given: unknown): Wall {
  const { length, thickness, fc, fy, axial, bars } = checkedRecord('wall', given);
  const wall = {
    length: checkedNumber('length', length, 50, 1e5, 'mm'),
    thickness: checkedNumber('thickness', thickness, 10, 1e4, 'mm'),
    fc: checkedNumber('fc', fc, 2, 200, 'MPa'),
    fy: checkedNumber('fy', fy, 50, 2000, 'MPa'),
    axial: checkedNumber('axial', axial, -1e12, 1e12, 'kN'),
    bars: checkedBars(bars),
  };
  checkBarsInside(wall.bars, wall.length);
  return wall;
}

export function checkedOptions(given: unknown): CurveOptions {
  const { samples, ultimate, yieldCurvature, ...others } = checkedRecord('options', given);
  const [stray] = Object.keys(others);
  if (stray !== undefined) throw new InputError(stray, message('input.unknownName'));
  if (
    samples !== undefined &&
    !Number.isInteger(checkedNumber('samples', samples, 2, 10_000, ''))
  ) {
    throw new InputError('samples', message('input.notWhole'));
  }
  if (ultimate !== undefined && !CRITERIA.some((criterion) => criterion === ultimate)) {
    throw new InputError(
      'ultimate',
      message('input.notAnOption', { options: CRITERIA.join(', ') }),
    );
  }
  if (yieldCurvature !== undefined) checkedNumber('yieldCurvature', yieldCurvature, 1e-6, 1, '1/m');
  return given as CurveOptions;
}
