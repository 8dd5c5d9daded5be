import { shapeTable } from '#core/actions/wind-pressure.ts';
import { snowTable } from '#core/actions/snow.ts';
import { unitWeightTable } from '#core/actions/unit-weights.ts';
import { designSpeedTable, stationTable } from '#core/actions/wind-speed.ts';
import { toCsv, toTabbed } from '#src/course/reference/csv.ts';
import { tableGrid } from '#src/course/reference/table-grid.ts';
import { cellValue, entryVariables, nameOf, rowsFor } from '#src/course/reference/table-probe.ts';
import { formulas, tables } from '#src/course/rules.ts';
import remarks from '#src/i18n/messages/reference/remarks.ts';
import { describe, expect, test } from 'vitest';

// Expected values are the lecture's, from Tables 6-1, 6-6 and 6-8 and §6-1-5.

describe('a spreadsheet', () => {
  test('gets a range as two numbers, in the reader’s units', () => {
    const block = (system) =>
      tableGrid(unitWeightTable, 'ar', system).find(([name]) => name === 'بلوك مجوف');
    expect(block('si').slice(1, 3)).toEqual([14, 19]);
    expect(block('kgf').slice(1, 3)).toEqual([1400, 1900]);
    expect(tableGrid(unitWeightTable, 'en', 'kgf')[0][1]).toBe('Unit weight γ (kgf/m³), from');
  });

  test('gets conditions and formulas as text, with the constants of its units', () => {
    expect(tableGrid(snowTable, 'en', 'si')[3].slice(0, 2)).toEqual([
      '500 ≤ h < 1500 m',
      'h / 400 − 1',
    ]);
    expect(tableGrid(snowTable, 'en', 'kgf')[3][1]).toBe('h / 4 − 100');
  });

  test.each(tables.map((table) => [table.id, table]))('gets %s whole, without TeX', (_, table) => {
    for (const lang of ['ar', 'en']) {
      const grid = tableGrid(table, lang, 'si');
      expect(grid.map((row) => row.length)).toEqual(
        Array(table.rows.length + 1).fill(grid[0].length),
      );
      expect(grid.flat().join()).not.toMatch(/[\\${}\u2066-\u2069]/);
    }
  });

  test('is told the encoding, and takes no text for a formula or a date', () => {
    const grid = [
      ['حلب', -1.5, 'a, "b"'],
      ['=1+1', '6-2', 'x;y'],
    ];
    expect(toCsv(grid)).toBe('\ufeffحلب,-1.5,"a, ""b"""\r\n\'=1+1,\'6-2,"x;y"\r\n');
    expect(toTabbed([['a, b', 2]])).toBe('a, b\t2\r\n');
  });
});

describe('entering a table', () => {
  function enter(original, column, ...values) {
    const table = JSON.parse(JSON.stringify(original));
    const names = entryVariables(table).map(nameOf);
    const entered = new Map(values.map((value, at) => [names[at], value]));
    const rows = rowsFor(table, entered);
    return rows === 'waiting'
      ? rows
      : rows.map((row) => [row.id, cellValue(row.cells[column], entered)]);
  }

  test('lights the row and works out its formula', () => {
    expect(enter(snowTable, 'load', 250)).toEqual([['lowland', 0]]);
    expect(enter(snowTable, 'load', 1200)).toEqual([['upland', 2]]);
    expect(enter(snowTable, 'kgf', 1500)).toEqual([['mountain', 275]]);
    expect(enter(shapeTable, 'factor', 5)).toEqual([['pentagon', 1.05]]);
  });

  test('lights the row before its formula has all its values', () => {
    expect(enter(designSpeedTable, 'speed', 20)).toEqual([['large', undefined]]);
    expect(enter(designSpeedTable, 'speed', 20, 29)).toEqual([['large', 20]]);
  });

  test('tells a missing value from one that no row covers', () => {
    expect(enter(snowTable, 'load')).toBe('waiting');
    expect(enter(snowTable, 'load', 2501)).toEqual([]);
  });

  test('is not offered for a table of named rows', () => {
    expect(entryVariables(stationTable)).toEqual([]);
  });
});

test('every remark is on a rule that exists', () => {
  const keys = [...tables, ...formulas].map(({ kind, id }) => `${kind}-remark.${id}`);
  expect(Object.keys(remarks).filter((key) => !keys.includes(key))).toEqual([]);
});
