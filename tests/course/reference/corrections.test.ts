import { calculate } from '#core/index.ts';
import { allReadings, readingsOn } from '#src/course/reference/all-readings.ts';
import { allTerms } from '#src/course/reference/all-terms.ts';
import moreReadings from '#src/course/reference/more-readings.ts';
import { plainText } from '#src/course/reference/plain-text.ts';
import { expect, test } from 'vitest';
import { rules } from '../../support/course-text.ts';

test.each(Object.entries({ allReadings, allTerms }))('%s have ids of their own', (_, entries) => {
  expect(new Set(entries.map(({ id }) => id)).size).toBe(entries.length);
});

test.each(moreReadings.map((reading) => [reading.id, reading]))(
  '%s is in both languages and opens a calculator that runs',
  (_, { title, printed, used, why, values, tool }) => {
    for (const text of [title, printed, used, why]) {
      expect(plainText('ar', text, values)).toMatch(/[ء-ي]/);
      expect(plainText('en', text, values)).not.toMatch(/[ء-ي]/);
    }
    expect(calculate(tool.id, tool.inputs).steps).not.toEqual([]);
  },
);

test('a table is shown with the readings that concern it, and no others', () => {
  const on = (id) =>
    readingsOn(rules.tables.find(({ rule }) => rule.id === id).rule).map((reading) => reading.id);
  expect(on('wind-zones')).toEqual(['wind-zone-pressures']);
  expect(on('two-span-coefficients')).toContain('beam-lost-coefficients');
  expect(on('wall-paper-lengths')).toContain('wall-length-effect');
  expect(on('seismic-snow-shares')).toEqual([]);
  expect(on('wind-sites')).toEqual([]);
  expect(on('snow-loads')).toContain('snow-above-table');
  expect(on('existing-building-factors')).toEqual(['existing-below-table']);
});

test.each([
  ['البيتون', 'الخرسانة'],
  ['الجائز', 'الكمرة'],
  ['الظفر', 'الكابولي'],
])('the glossary gives %s with %s', (syrian, other) => {
  expect(
    allTerms
      .find(({ name }) => name.ar === syrian)
      .also.map((word) => word.replace(/^(?!ال)/, 'ال')),
  ).toContain(other);
});
