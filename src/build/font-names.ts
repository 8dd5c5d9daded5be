/* The `name` table of a TrueType font, by name id. Browsers read only its Windows records. */

export const NAME = {
  copyright: 0,
  family: 1,
  style: 2,
  unique: 3,
  full: 4,
  postScript: 6,
  licence: 13,
} as const;

/** Platform, encoding and language: Windows, Unicode, American English. */
const WINDOWS = [3, 1, 0x409] as const;
const [HEADER, RECORD] = [6, 12];

/** Where the font's directory holds the table's offset, which its length follows. */
function offsetField(font: Buffer): number {
  for (let table = 0; table < font.readUInt16BE(4); table++) {
    const entry = 12 + 16 * table;
    if (font.toString('latin1', entry, entry + 4) === 'name') return entry + 8;
  }
  throw new RangeError('The font has no name table');
}

export function namesOf(font: Buffer): Map<number, string> {
  const table = font.subarray(font.readUInt32BE(offsetField(font)));
  const strings = table.subarray(table.readUInt16BE(4));
  const names = new Map<number, string>();
  for (let index = 0; index < table.readUInt16BE(2); index++) {
    const field = (place: number): number =>
      table.readUInt16BE(HEADER + RECORD * index + 2 * place);
    if (field(0) !== WINDOWS[0]) continue;
    const text = Buffer.from(strings.subarray(field(5), field(5) + field(4)));
    names.set(field(3), text.swap16().toString('utf16le'));
  }
  return names;
}

/** Appends a new table. The old one and its checksum remain until the font is next subset. */
export function withNames(font: Buffer, names: ReadonlyMap<number, string>): Buffer {
  const words = [0, names.size, HEADER + RECORD * names.size];
  let strings = '';
  for (const [id, text] of [...names].sort(([a], [b]) => a - b)) {
    words.push(...WINDOWS, id, 2 * text.length, 2 * strings.length);
    strings += text;
  }
  const table = Buffer.from(String.fromCharCode(...words) + strings, 'utf16le').swap16();
  const named = Buffer.concat([font, table]);
  named.writeUInt32BE(font.length, offsetField(font));
  named.writeUInt32BE(table.length, offsetField(font) + 4);
  return named;
}
