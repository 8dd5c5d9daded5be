import { formatNumber, formatQuantity } from '#core/calc/format.ts';
import type { Formula } from '#core/calc/formula.ts';
import type { Cell, Column, Row, Table } from '#core/calc/table.ts';
import { toSystem, unitLabel, type UnitSystem } from '#core/calc/units.ts';
import { rowAnchor, ruleAnchor } from '#src/course/reference/anchors.ts';
import { fullName } from '#src/course/reference/full-name.ts';
import { variablesOf } from '#src/course/reference/notation.ts';
import type { Placed } from '#src/course/reference/placed-rules.ts';
import { symbolCode, symbolText } from '#src/course/reference/plain-text.ts';
import { conditionText, formulaText } from '#src/course/reference/rule-text.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import type { Bilingual, Language } from '#src/i18n/language.ts';
import type { Entry } from '../entry.ts';
import { wordBag } from './lesson-sections.ts';
import { wording } from './wording.ts';

function cellText(cell: Cell, { unit }: Column, system: UnitSystem): string {
  if (typeof cell === 'number') return formatQuantity({ value: cell, unit }, system);
  if (cell.kind === 'formula') return formulaText(cell) + (unit && ` (${unitLabel(unit, 'si')})`);
  const from = formatNumber(toSystem(cell.from, unit, system));
  return `${from}${/[−×]/.test(from) ? ' … ' : '–'}${formatQuantity({ value: cell.to, unit }, system)}`;
}

function rowValues(table: Table, row: Row, lang: Language): Entry['values'] {
  return Object.entries(table.columns).flatMap(([name, column]) => {
    const cell = row.cells[name];
    if (cell === undefined) return [];
    const label = column.tex ? `${symbolText(column.tex)} =` : `${wording(lang).say(column.key)}:`;
    const [si = '', kgf = ''] = (['si', 'kgf'] as const).map((system) =>
      (column.system ?? system) === system
        ? `${label} ${cellText(cell, column, system).replaceAll('\u00a0', ' ')}`
        : '',
    );
    return [si === kgf ? ([si] as const) : ([si, kgf] as const)];
  });
}

/** A table, and each of its rows that has words to be asked for by. */
export function tableEntries({ rule: table, lesson }: Placed<Table>, lang: Language): Entry[] {
  const { say, other, both } = wording(lang);
  const { id, number } = table;
  const columns = Object.values(table.columns);
  const numbered = number ? `${say('table.number', { number })}: ` : '';
  const headings = [other(id), both(`${id}.heading`), ...columns.map(({ key }) => both(key))];
  const symbols = columns.map(({ tex }) => symbolCode(tex));
  const labelled = table.unlabelled ? [] : table.rows;

  const rows = labelled.map((row): Entry => {
    const group = row.group && `${id}.group.${row.group}`;
    const remarks = [
      row.when && conditionText(row.when),
      row.note && say(`${id}.note.${row.note}`),
    ];
    return {
      kind: 'row',
      href: `reference/tables/#${rowAnchor(id, row.id)}`,
      title: say(`${id}.${row.id}`),
      text: [numbered + say(id), group && say(group), ...remarks].filter(Boolean).join(' · '),
      values: rowValues(table, row, lang),
      lesson,
      names: [other(`${id}.${row.id}`), ...(group ? [say(group), other(group)] : [])],
      about: wordBag(...headings, ...symbols),
    };
  });
  const whole: Entry = {
    kind: 'table',
    href: `reference/tables/#${ruleAnchor(table)}`,
    title: numbered + say(id),
    text: say(`origin.${table.source.origin}`),
    lesson,
    names: [say(id), other(id)],
    code: [number, ...symbols].filter(Boolean).join(' '),
    about: wordBag(...headings),
  };
  return [whole, ...rows];
}

/** `topic` is its lesson's title, without which many a formula's name says little. */
export function formulaEntry(
  { rule, lesson }: Placed<Formula>,
  topic: Bilingual,
  lang: Language,
): Entry {
  const { say, other, both } = wording(lang);
  const remark = `formula-remark.${rule.id}`;
  const { result, validity = [], source } = rule;
  return {
    kind: 'formula',
    href: `reference/formulas/#${ruleAnchor(rule)}`,
    title: say(fullName(result.key)),
    text: [
      say(topic),
      say(`origin.${source.origin}`),
      ...validity.map(conditionText),
      textFor(lang).has(remark) && say(remark),
    ]
      .filter(Boolean)
      .join(' · '),
    values: [[`${symbolText(result.tex)} = ${formulaText(rule)}`]],
    lesson,
    names: [other(fullName(result.key))],
    code: symbolCode(result.tex),
    about: wordBag(
      both(topic),
      ...variablesOf(rule).map(({ tex }) => symbolCode(tex)),
      ...(rule.expression.match(/\d+\.\d+|\d{3,}/g) ?? []),
    ),
  };
}
