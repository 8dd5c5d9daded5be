export type Grid = readonly (readonly (string | number)[])[];

/** A spreadsheet runs text that starts like a formula, and turns `6-2` or `1/2` into a date. */
const MISREAD = /^[=+\-@]|^\d+ ?[-/] ?\d+$/;

function field(cell: string | number, separator: string): string {
  if (typeof cell === 'number') return String(cell);
  const text = MISREAD.test(cell) ? `'${cell}` : cell;
  // LibreOffice also splits at semicolons unless told not to.
  const needsQuotes = /["\r\n;]/.test(text) || text.includes(separator);
  return needsQuotes ? `"${text.replaceAll('"', '""')}"` : text;
}

function lines(grid: Grid, separator: string): string {
  return grid
    .map((row) => `${row.map((cell) => field(cell, separator)).join(separator)}\r\n`)
    .join('');
}

/** RFC 4180, after the byte-order mark without which Excel garbles Arabic. */
export function toCsv(grid: Grid): string {
  return `\ufeff${lines(grid, ',')}`;
}

/** For the clipboard: a spreadsheet splits pasted text at tabs, not at commas. */
export function toTabbed(grid: Grid): string {
  return lines(grid, '\t');
}
