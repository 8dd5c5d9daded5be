import * as v from 'valibot';
import { canonical } from './format.ts';

/** Milliseconds since 1970, within what `Date` can hold with room to add to it. */
export const instant = v.pipe(v.number(), v.minValue(0), v.maxValue(1e14));

export interface Stamped {
  readonly at: number;
}

/** The time for a change: now, yet after what it replaces even if the clock has been set back. */
export function stampAfter(previous?: Stamped): number {
  return Math.max(Date.now(), (previous?.at ?? 0) + 1);
}

/** The one changed last. A tie is settled by content, so that every tab settles it alike. */
export function later<Entry extends Stamped>(a: Entry, b: Entry): Entry {
  if (a === b) return a;
  if (a.at !== b.at) return a.at > b.at ? a : b;
  return canonical(a) > canonical(b) ? a : b;
}

/** Every entry of both records, with `join` deciding where both have one. */
export function union<Entry>(
  a: Readonly<Record<string, Entry>>,
  b: Readonly<Record<string, Entry>>,
  join: (a: Entry, b: Entry) => Entry,
): Record<string, Entry> {
  const entries = new Map(Object.entries(a));
  for (const [key, entry] of Object.entries(b)) {
    const known = entries.get(key);
    entries.set(key, known === undefined ? entry : join(known, entry));
  }
  return Object.fromEntries(entries);
}
