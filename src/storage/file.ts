import { download } from './download.ts';
import { decode, encode, type Unreadable } from './format.ts';
import type { Store } from './store.ts';

export const MAX_FILE_MEGABYTES = 10;

export type FileFault = Unreadable | 'tooLarge' | 'empty' | 'encoding' | 'unreadable';

/** A byte-order mark decides. Without one, UTF-16 shows by the zero byte of its first, ASCII, character. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** A file's text, however an editor saved it. A legacy code page is refused, not guessed. */
export async function readText(file: Blob): Promise<{ text: string } | { fault: FileFault }> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) return { fault: 'tooLarge' };
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return { fault: 'unreadable' };
  const bytes = new Uint8Array(buffer);
  try {
    // trim() also takes a second byte-order mark; old Windows tools end a file with Ctrl-Z.
    const decoded = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    const text = decoded.replace(/\r\n?/g, '\n').replaceAll('\x1a', '').trim();
    return text ? { text } : { fault: 'empty' };
  } catch {
    return { fault: 'encoding' };
  }
}

/** Merges a file into the store. On a fault the store is untouched. */
export async function importFile<Data>(
  store: Store<Data>,
  file: Blob,
): Promise<{ changed: boolean } | { fault: FileFault }> {
  const read = await readText(file);
  const decoded = 'fault' in read ? read : decode(store.format, read.text);
  if ('fault' in decoded) return decoded;
  store.refresh();
  const before = exportText(store);
  store.update(() => decoded.data);
  return { changed: exportText(store) !== before };
}

/** Pure ASCII, so that it survives an editor that saves in a legacy code page. */
export function exportText<Data>({ format, snapshot }: Store<Data>): string {
  const escape = (letter: string): string =>
    `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `${encode(format, snapshot.data, 1).replace(/[\u0080-\uffff]/g, escape)}\n`;
}

/** Saves the store as `mizan-<name>-<date>.json`. */
export function exportFile<Data>(store: Store<Data>): void {
  store.refresh();
  const date = new Date().toLocaleDateString('sv');
  download(`${store.format.name.replaceAll('.', '-')}-${date}.json`, exportText(store));
}
