import { renderTex } from '#components/kit/render-tex.ts';
import { stepTex } from '#components/kit/step-tex.ts';
import { solve } from '#core/calc/calculator.ts';
import { Working } from '#core/calc/working.ts';
import { InputError } from '#core/index.ts';
import { registry } from '#core/registry.ts';
import { lessons } from '#src/course/map.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyInputs } from '../support/arbitrary.ts';
import { refusedField } from '../support/refusal.ts';

const t = textFor('ar');
const flatten = (inputs) =>
  Object.values(inputs).flatMap((spec) =>
    spec.kind === 'list' ? [spec, ...flatten(spec.item)] : spec,
  );

test('ids are unique', () => {
  expect(new Set(registry.map(({ id }) => id)).size).toBe(registry.length);
});

describe.each(registry.map((calculator) => [calculator.id, calculator]))('%s', (id, calculator) => {
  const specs = flatten(calculator.inputs);

  test('belongs to a lesson, and its defaults give working and no warning', () => {
    expect(lessons.map(({ slug }) => slug)).toContain(calculator.lesson);
    expect(solve(calculator).steps).not.toEqual([]);
    expect(solve(calculator).warnings).toEqual([]);
  });

  test('has a text for its title, inputs, options and outputs', () => {
    const keys = [
      `${id}.title`,
      `${id}.about`,
      ...[...specs, ...Object.values(calculator.outputs)].map(({ key }) => key),
      ...specs.flatMap(
        (spec) => spec.options?.map((option) => `${spec.optionKey}.${option}`) ?? [],
      ),
    ];
    expect(keys.filter((key) => !t.has(key))).toEqual([]);
  });

  test('writes the same working late as it would at once', () => {
    fc.assert(
      fc.property(anyInputs(calculator.inputs), (given) => {
        if (refusedField(id, given)) return;
        const { inputs, steps } = solve(calculator, given);
        const atOnce = new Working();
        calculator.run(inputs, atOnce);
        expect(steps).toEqual(atOnce.steps);
      }),
      { numRuns: 10 },
    );
  });

  test('keeps each slider inside its range', () => {
    const outside = specs.filter(
      ({ slider, min, max }) => slider && (slider[0] < min || slider[1] > max),
    );
    expect(outside).toEqual([]);
  });

  test('refuses each input that is out of range or of the wrong type, by name', () => {
    for (const [name, spec] of Object.entries(calculator.inputs)) {
      const wrong = [NaN, Infinity, null, 'x', {}];
      if (spec.kind === 'number') wrong.push(spec.min - 1, spec.max * 2 + 1, String(spec.default));
      if (spec.whole) wrong.push(spec.min + 0.5);
      if (spec.kind === 'list') wrong.push(Array(spec.max + 1).fill({}));
      for (const value of wrong)
        expect(refusedField(id, { [name]: value }), `${name} = ${value}`).toBe(name);
    }
  });

  test('answers or refuses any inputs in range, in words and formulas that can be shown', () => {
    const shown = new Set();
    fc.assert(
      fc.property(anyInputs(calculator.inputs), (inputs) => {
        let solution;
        try {
          solution = solve(calculator, inputs);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          expect(Object.keys(calculator.inputs)).toContain(error.field);
          expect(t(error.reason)).not.toBe('');
          return;
        }
        const { outputs, steps, warnings } = solution;
        expect(Object.keys(outputs).sort()).toEqual(Object.keys(calculator.outputs).sort());
        for (const [name, value] of Object.entries(outputs)) {
          if (typeof value === 'string') t(`${calculator.outputs[name].key}.${value}`);
        }
        warnings.forEach((warning) => t(warning));
        for (const step of steps) {
          [step.label, step.rowLabel].filter(Boolean).forEach((label) => t(label));
          const { finding, pieces, converted } = stepTex(step);
          for (const tex of [finding, converted, ...pieces].filter(Boolean)) {
            const shape = tex.replace(/[\d.]+/g, '0');
            if (!shown.has(shape)) renderTex(tex);
            shown.add(shape);
          }
        }
      }),
    );
  });
});
