import { condition, conditionTex, findingTex, holds } from '#core/calc/condition.ts';
import { variable } from '#core/calc/variable.ts';
import { expect, test } from 'vitest';

const where = { h: variable('h', 'h', 'm') };
const band = condition('250 < h <= 500', where);

test('a chain holds between its ends, as they are written', () => {
  expect([250, 251, 500, 501].map((h) => holds(band, { h }))).toEqual([false, true, true, false]);
  expect(conditionTex(band)).toBe('250 < h \\le 500\\;\\mathrm{m}');
});

test('a failed condition is shown as the statement that is true', () => {
  expect(findingTex(band, { h: 600 })).toBe('h = 600 > 500\\;\\mathrm{m}');
  expect(findingTex(band, { h: 500.00001 })).toBe('h = 500.00001 > 500\\;\\mathrm{m}');
});

test('binary rounding does not decide a verdict', () => {
  expect(0.1 * 3 <= 0.3).toBe(false);
  expect(holds(condition('3 * h <= 0.3', where), { h: 0.1 })).toBe(true);
  expect(holds(condition('3 * h > 0.3', where), { h: 0.1 })).toBe(false);
});
