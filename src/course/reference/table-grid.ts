import type { Cell, Column, Row, Table } from '#core/calc/table.ts';
import { tidy, toSystem, unitLabel, type UnitSystem } from '#core/calc/units.ts';
import type { Language } from '#src/i18n/language.ts';
import type { Grid } from './csv.ts';
import { plainText, symbolText } from './plain-text.ts';
import { conditionText, formulaText } from './rule-text.ts';

type GridColumn = readonly [heading: string, value: (row: Row) => string | number | undefined];

const isKind = (cell: Cell | undefined, kind: string): boolean =>
  typeof cell === 'object' && cell.kind === kind;

/** A table as a spreadsheet wants it: one heading row, numbers as numbers, a range as two columns. */
export function tableGrid(table: Table, lang: Language, system: UnitSystem): Grid {
  const { id, number, source, rows } = table;
  const say = (key: string, params?: Record<string, string>): string =>
    plainText(lang, key, params, system);

  function valueColumns([name, column]: [string, Column]): GridColumn[] {
    // A formula's constants belong to its own units.
    const shownIn = rows.some(({ cells }) => isKind(cells[name], 'formula')) ? 'si' : system;
    const unit = unitLabel(column.unit, shownIn);
    const heading = [say(column.key), symbolText(column.tex), unit && `(${unit})`]
      .filter(Boolean)
      .join(' ');
    const end =
      (which: 'from' | 'to'): GridColumn[1] =>
      ({ cells: { [name]: cell } }) => {
        if (cell === undefined) return undefined;
        if (typeof cell === 'object' && cell.kind === 'formula') return formulaText(cell);
        return tidy(toSystem(typeof cell === 'number' ? cell : cell[which], column.unit, shownIn));
      };
    if (!rows.some(({ cells }) => isKind(cells[name], 'range'))) return [[heading, end('from')]];
    return (['from', 'to'] as const).map((which) => [say(`csv.${which}`, { heading }), end(which)]);
  }

  const origin = [
    say(id),
    number && say('table.number', { number }),
    `${say(`origin.${source.origin}`)}${source.clause ? ` §${source.clause}` : ''}`,
  ];
  const columns: GridColumn[] = [
    [say('csv.group'), ({ group }) => group && say(`${id}.group.${group}`)],
    [say(`${id}.heading`), (row) => (table.unlabelled ? undefined : say(`${id}.${row.id}`))],
    [
      say(table.unlabelled ? `${id}.heading` : 'table.when'),
      ({ when }) => when && conditionText(when),
    ],
    ...Object.entries(table.columns)
      .filter(([, column]) => (column.system ?? system) === system)
      .flatMap(valueColumns),
    [say('csv.note'), ({ note }) => note && say(`${id}.note.${note}`)],
    [
      say('csv.source'),
      (row) => (row === rows[0] ? origin.filter(Boolean).join(' · ') : undefined),
    ],
  ];
  const used = columns.filter(([, value]) => rows.some((row) => value(row) !== undefined));
  return [
    used.map(([heading]) => heading),
    ...rows.map((row) => used.map(([, value]) => value(row) ?? '')),
  ].map((line) =>
    line.map((cell) => (typeof cell === 'string' ? cell.replace(/_\{([^}]*)\}/g, '_$1') : cell)),
  );
}
