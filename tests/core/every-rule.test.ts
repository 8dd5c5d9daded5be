import { renderTex } from '#components/kit/render-tex.ts';
import { substitutedTex } from '#core/calc/expression-tex.ts';
import { formulaTex, valueOf } from '#core/calc/formula.ts';
import { formulas, tables } from '#src/course/rules.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import { expect, test } from 'vitest';
import { valueOfTex } from '../support/read-tex.ts';

const t = textFor('en');

test.each([
  ['formula', formulas],
  ['table', tables],
])('%s ids are unique', (_, rules) => {
  const ids = rules.map(({ id }) => id);
  expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([]);
});

test.each(formulas.map((rule) => [rule.id, rule]))('formula %s reads as it computes', (_, rule) => {
  const variables = [rule.result, ...Object.values(rule.where)];
  expect(variables.filter(({ key, tex }) => !t.has(key) || !tex)).toEqual([]);
  renderTex(`${rule.result.tex} = ${formulaTex(rule)}`);

  const names = Object.keys(rule.where);
  const agreeing = [1, -1].flatMap((direction) => {
    const values = Object.fromEntries(
      names.map((name, index) => {
        const value = 10.25 + direction * index * 0.75;
        return [name, rule.expression.includes(`sum(${name})`) ? [value, -1.5] : value];
      }),
    );
    const read = valueOfTex(substitutedTex(rule.tree, values));
    return Number.isFinite(read) ? [[read, valueOf(rule, values)]] : [];
  });
  expect(agreeing).not.toEqual([]);
  for (const [read, computed] of agreeing) {
    expect(Math.abs(read - computed)).toBeLessThanOrEqual(1e-9 * Math.abs(computed));
  }
});

test.each(tables.map((table) => [table.id, table]))('table %s has all its words', (id, table) => {
  const keys = [
    id,
    `${id}.heading`,
    ...Object.values(table.columns).map(({ key }) => key),
    ...table.rows.flatMap((row) => [
      !table.unlabelled && `${id}.${row.id}`,
      row.group && `${id}.group.${row.group}`,
      row.note && `${id}.note.${row.note}`,
    ]),
  ];
  expect(keys.filter((key) => key && !t.has(key))).toEqual([]);
});
