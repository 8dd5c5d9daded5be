import * as v from 'valibot';

/** One kind of saved data. The same text goes into the browser's store and into an exported file. */
export interface Format<Data> {
  /** Its key in the store, and the `format` field of its text: `mizan.<something>`. */
  readonly name: string;
  readonly version: number;
  readonly schema: v.GenericSchema<unknown, Data>;
  readonly empty: Data;
  /** Joins two copies, losing the newer work of neither. Order and repetition must not matter. */
  merge(a: Data, b: Data): Data;
  /** Turns the data of version `from` into that of the next version. */
  upgrade?(data: unknown, from: number): unknown;
}

/** `foreign` is sound JSON that is not this format at all. */
export type Unreadable = 'damaged' | 'foreign' | 'newer';

const envelope = v.object({
  format: v.string(),
  version: v.pipe(v.number(), v.integer(), v.minValue(1)),
  data: v.optional(v.unknown()),
});

export function decode<Data>(
  format: Format<Data>,
  text: string,
): { data: Data } | { fault: Unreadable } {
  try {
    const outer = v.safeParse(envelope, JSON.parse(text));
    if (!outer.success || outer.output.format !== format.name) return { fault: 'foreign' };
    let { data, version } = outer.output;
    if (version > format.version) return { fault: 'newer' };
    for (; version < format.version; version++) data = format.upgrade?.(data, version);
    return { data: v.parse(format.schema, data, { abortEarly: true }) };
  } catch {
    return { fault: 'damaged' };
  }
}

function withSortedKeys(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** JSON with sorted keys, so that equal data is equal text. */
export function canonical(value: unknown, indent?: number): string {
  return JSON.stringify(value, withSortedKeys, indent);
}

export function encode<Data>(format: Format<Data>, data: Data, indent?: number): string {
  return canonical({ format: format.name, version: format.version, data }, indent);
}
