import { calculate, momentCurvature } from '#core/index.ts';
import { validate } from '#core/calc/validate.ts';
import { wallInputs, wallOf } from '#core/walls/inputs.ts';
import { expect, test } from 'vitest';

test('a wall met again, or after many others, gets the curve that is traced afresh', () => {
  const loads = [0, 500, 0, ...Array.from({ length: 60 }, (_, step) => 20 * step), 500];
  for (const [index, axial] of loads.entries()) {
    const ultimate = index % 3 ? 'edge-003' : 'failure';
    const { length, thickness, fc, fy, bars } = wallOf(validate(wallInputs, { axial }));
    const afresh = momentCurvature({ length, thickness, fc, fy, axial, bars }, { ultimate });
    expect(calculate('wall-ductility', { axial, ultimate }).outputs.ductility).toBe(
      afresh.ductility,
    );
  }
});
