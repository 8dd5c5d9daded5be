import { entriesSchema, type Entries } from './buildings.ts';
import { decode, encode, type Format } from './format.ts';

/* A building in an address's fragment, which a browser sends to no server. */

export const LINK_PREFIX = '#building=';
export const MAX_LINK_LENGTH = 100_000;
const MAX_UNPACKED_BYTES = 1e6;

export type LinkFault = 'damaged' | 'newer' | 'tooLong';

const linkFormat: Format<Entries> = {
  name: 'mizan.building',
  version: 1,
  schema: entriesSchema,
  empty: {},
  merge: (_, other) => other,
};

/** Undefined if the building is too large for a link. */
export async function toFragment(entries: Entries): Promise<string | undefined> {
  const kept = Object.entries(entries).filter(
    ([key, value]) => value !== null && key !== 'deleted',
  );
  const plain = new Blob([encode(linkFormat, Object.fromEntries(kept))]);
  const packed = await new Response(
    plain.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''),
  );
  const fragment =
    LINK_PREFIX + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return fragment.length > MAX_LINK_LENGTH || plain.size > MAX_UNPACKED_BYTES
    ? undefined
    : fragment;
}

/** Stops at the limit, so that a short link cannot unpack into something huge. */
async function unpack(bytes: Uint8Array<ArrayBuffer>): Promise<string | undefined> {
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= MAX_UNPACKED_BYTES;) {
    const { value } = await reader.read();
    if (!value) return new Blob(chunks).text();
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return undefined;
}

export async function fromFragment(
  fragment: string,
): Promise<{ data: Entries } | { fault: LinkFault }> {
  if (fragment.length > MAX_LINK_LENGTH) return { fault: 'tooLong' };
  try {
    // A messaging app may take the sentence's last mark into the link.
    const [code = ''] = /^[\w-]*/.exec(fragment.slice(LINK_PREFIX.length)) ?? [];
    const binary = atob(code.replaceAll('-', '+').replaceAll('_', '/'));
    const text = await unpack(Uint8Array.from(binary, (letter) => letter.charCodeAt(0)));
    if (text === undefined) return { fault: 'tooLong' };
    const read = decode(linkFormat, text);
    if ('fault' in read) return { fault: read.fault === 'newer' ? 'newer' : 'damaged' };
    return { data: { ...read.data, deleted: false } };
  } catch {
    return { fault: 'damaged' };
  }
}
