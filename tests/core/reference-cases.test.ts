import { calculate } from '#core/index.ts';
import { describe, expect, test } from 'vitest';
import { refusedField } from '../support/refusal.ts';

const files = import.meta.glob('../fixtures/calculators/*.json', {
  eager: true,
  import: 'default',
});

describe.each(Object.entries(files))('%s', (_, { cases, tolerance }) => {
  test.each(cases)('$calculator %#', ({ calculator, inputs, outputs, refusedField: field }) => {
    expect(refusedField(calculator, inputs)).toBe(field);
    for (const [name, expected] of Object.entries(outputs ?? {})) {
      const actual = calculate(calculator, inputs).outputs[name];
      if (typeof expected !== 'number') expect(actual, name).toBe(expected);
      else {
        const allowed = tolerance.absolute ?? tolerance.relative * Math.abs(expected);
        expect(Math.abs(actual - expected), `${name} = ${actual}`).toBeLessThanOrEqual(
          allowed + 1e-15,
        );
      }
    }
  });
});
