import { parseExpression } from '#core/calc/expression.ts';
import { registry } from '#core/registry.ts';
import { notation } from '#src/course/reference/notation.ts';
import { outsideSources } from '#src/course/reference/outside-sources.ts';
import { plainText, symbolText } from '#src/course/reference/plain-text.ts';
import { expressionText } from '#src/course/reference/rule-text.ts';
import { formulas, formulasIn, tables } from '#src/course/rules.ts';
import { globSync, readFileSync } from 'node:fs';
import { textFor } from '#src/i18n/catalogue.ts';
import fullNames from '#src/i18n/messages/reference/full-names.ts';
import { expect, test } from 'vitest';
import { rules, sources } from '../../support/course-text.ts';

const everyFormula = [
  ...rules.formulas.map(({ rule }) => rule),
  ...rules.tables.flatMap(({ rule }) => formulasIn(rule)),
];
const placeOf = (id) => rules.all.find(({ rule }) => rule.id === id);

test('every rule that the core exports is placed', () => {
  const placed = [...everyFormula, ...rules.tables.map(({ rule }) => rule)];
  expect(
    [...formulas, ...tables].filter((rule) => !placed.includes(rule)).map(({ id }) => id),
  ).toEqual([]);
});

test('so is every rule in the core’s source, exported or not', () => {
  const written = globSync('src/core/*/**/*.ts')
    .filter((file) => !/core.(calc|problems)/.test(file))
    .flatMap((file) => [
      ...readFileSync(file, 'utf8').matchAll(/\b(?:formula|table)\(\{\s*id: '([^']+)'/g),
    ])
    .map(([, id]) => id);
  const ids = [...everyFormula, ...rules.tables.map(({ rule }) => rule)].map(({ id }) => id);
  expect(written).toContain('wind-height-factor');
  expect(written.filter((id) => !ids.includes(id))).toEqual([]);
});

test.each([
  ['unit-weights', 'actions/dead-loads', 'layers'],
  ['wind-zones', 'actions/wind', 'wind'],
  ['reduction-factors', 'actions/live-loads', 'live-load-reduction'],
  ['snow-by-depth', 'actions/snow', 'snow-depth'],
  ['used-roof-load', 'actions/live-loads', 'occupancy-load'],
])('%s leads to the lesson %s and the calculator %s', (id, lesson, tool) => {
  expect(placeOf(id)).toMatchObject({ lesson, tool });
});

test('a calculator’s requirements are on the sheet, and a formula made up for one run is not', () => {
  expect(rules.checks.map(({ rule }) => rule.key)).toContain('expansion-joints.oneBlock');
  const sums = rules.formulas.filter(({ rule }) => rule.result.tex === 'U_a');
  expect(sums.filter(({ rule }) => !formulas.includes(rule))).toEqual([]);
});

test.each([
  ['E', [/earthquake/i, /modulus/i, /earth or fluid/i]],
  ['G', [/dead load/i, /shear modulus/i]],
  ['P', [/live load/i, /ponding/i, /snow/i]],
  ['L', [/live/i, /span/i, /length/i]],
  ['alpha', [/slope|pitch/i, /shape/i, /thermal|expansion/i, /deflection/i]],
  ['delta', [/dynamic/i, /deflection/i]],
  ['Omega', [/strength reduction/i, /overstrength/i]],
])('the glossary gives each meaning of %s', (letter, meanings) => {
  const names = notation(rules)
    .find(({ anchor }) => anchor === `symbol-${letter}`)
    .meanings.map(({ name }) => plainText('en', name));
  expect(meanings.filter((meaning) => !meaning.test(names.join()))).toEqual([]);
});

test('the glossary credits a symbol to its lesson before the building notebook', () => {
  const { meanings } = notation(rules).find(({ anchor }) => anchor === 'symbol-gamma');
  expect(meanings[0].lesson).toBe('actions/dead-loads');
});

test('every full name stands for a label that exists', () => {
  const labels = Object.keys(fullNames).map((key) => key.replace('full-name.', ''));
  expect(labels.filter((key) => !textFor('en').has(key))).toEqual([]);
});

test('every rule of a lesson leads to a calculator', () => {
  const tools = registry.map(({ id }) => id);
  expect(
    rules.all
      .filter(({ lesson, tool }) => lesson && !tools.includes(tool))
      .map(({ rule }) => rule.id),
  ).toEqual([]);
});

test('a formula on one line reads back as the same expression', () => {
  for (const { tree, where } of everyFormula) {
    const typed = expressionText(tree, (name) => name)
      .replace(/×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)/g, (_, power) => `e${power.normalize('NFKC')}`)
      .replace(
        /[−×^√πΣ]/g,
        (sign) => ({ '−': '-', '×': '*', '^': '**', '√': 'sqrt', π: 'pi', Σ: 'sum' })[sign],
      )
      .replace(/-(\w+\*\*[\w.]+)/g, '-($1)');
    expect(parseExpression(typed, Object.keys(where))).toEqual(tree);
  }
});

test('plain text gives up on a formula rather than garble it', () => {
  const text = (en) => plainText('en', { ar: '', en });
  expect(text('$K_h \\le 2$')).toMatch(/^K_\{h\}\s≤\s2$/);
  expect(text('$\\nu = 0.2$')).toMatch(/^ν\s=\s0\.2$/);
  expect(text('$\\frac{a}{b}$, $x^{a+b}$, $\\sqrt{f}$')).toBe('…, …, …');
});

test('every symbol has a plain form made of its own letters', () => {
  const symbols = notation(rules).flatMap(({ meanings }) => meanings.map(({ tex }) => tex));
  const spelt = symbols.filter((tex) =>
    (tex.match(/(?<=\\)[A-Za-z]+/g) ?? []).some(
      (name) => !/^m(ax|in)$/.test(name) && symbolText(tex).includes(name),
    ),
  );
  expect(spelt).toEqual([]);
});

test('what is not from a source work is listed under its origin', () => {
  const listed = (origin) =>
    outsideSources(rules, sources)
      .find((entry) => entry.origin === origin)
      ?.uses.flatMap((use) => use.rules.map(({ rule }) => rule.id));
  expect(listed('mechanics')).toContain('wind-base-shear');
  expect(listed('ours')).toContain('used-roof-load');
  expect(listed('lecture')).toBeUndefined();
});
