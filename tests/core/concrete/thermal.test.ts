import { solve } from '#core/calc/index.ts';
import { thermal } from '#core/concrete/thermal.ts';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { between } from '../../support/arbitrary.ts';

const lecture = { expansion: 1e-5, modulus: 15000, length: 1000 };

test.each([
  [50, 7.5, 'compressed'],
  [0, 0, 'unstressed'],
  [-20, -3, 'stretched'],
  [-20.1, -3.015, 'cracked'],
  [-50, -7.5, 'cracked'],
])('%d °C gives %d MPa: %s', (temperatureChange, stress, state) => {
  const { outputs } = solve(thermal, { ...lecture, temperatureChange, tensileStrength: 3 });
  expect(outputs.stress).toBeCloseTo(stress, 10);
  expect(outputs.movement).toBeCloseTo(temperatureChange / 100, 10);
  expect(outputs.state).toBe(state);
});

test.each([
  [0.59e-5, 1],
  [0.6e-5, 0],
  [1.4e-5, 0],
  [1.41e-5, 1],
])('a coefficient of %d gives %d warnings', (expansion, count) => {
  expect(solve(thermal, { expansion }).warnings).toHaveLength(count);
});

test('the stress is the one that undoes the free movement, whatever the length', () => {
  fc.assert(
    fc.property(between(-60, 60), between(100, 1e5), (temperatureChange, length) => {
      const { stress, movement } = solve(thermal, {
        ...lecture,
        temperatureChange,
        length,
      }).outputs;
      expect((stress * length) / lecture.modulus).toBeCloseTo(movement, 8);
    }),
  );
});
