import { buildingInputs, type Building } from '#core/building/inputs.ts';
import { validate } from '#core/calc/validate.ts';
import * as v from 'valibot';
import { canonical, type Format } from './format.ts';
import { instant, later, stampAfter, union } from './merge.ts';

export const MAX_NAME = 200;
export const MAX_NOTE = 20_000;

/** A building as named entries: `name`, `input.storeys`, `note.wind`, `cell.<id>` and so on. */
export type Entries = Readonly<Record<string, unknown>>;

/** Each entry has its own time, so that edits made to one building in two places are both kept. */
export type Saved = Readonly<Record<string, { readonly at: number; readonly value: unknown }>>;
export type Buildings = Readonly<Record<string, Saved>>;

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most));
const id = v.pipe(v.string(), v.regex(/^[a-z0-9][a-z0-9-]{0,39}$/));
const cell = v.object({ after: id, tool: id, query: v.string(), added: instant });
const typed = v.record(
  v.string(),
  v.object({ text: v.string(), system: v.picklist(['si', 'kgf']) }),
);

/** A calculator added after a section. `query` is its inputs, as its tool page's address holds them. */
export type Cell = v.InferOutput<typeof cell>;
/** The text of fields that hold no usable number, by path. */
export type Typed = v.InferOutput<typeof typed>;

const KINDS: readonly [RegExp, v.GenericSchema][] = [
  [/^(name|author)$/, text(MAX_NAME)],
  [/^deleted$/, v.boolean()],
  [/^typed$/, typed],
  [/^input\.\w+$/, v.unknown()],
  [/^note\.[a-z]+$/, v.nullable(text(MAX_NOTE))],
  [/^cell\.[a-z0-9-]+$/, v.nullable(cell)],
];

/** The entries of one kind, without its prefix and without those that were removed. */
export function entriesUnder<Value>(entries: Entries, kind: string): [string, Value][] {
  return Object.entries(entries).flatMap(([key, value]): [string, Value][] =>
    key.startsWith(`${kind}.`) && value !== null
      ? [[key.slice(kind.length + 1), value as Value]]
      : [],
  );
}

export const buildingOf = (entries: Entries): Building =>
  validate(buildingInputs, Object.fromEntries(entriesUnder(entries, 'input')));

export const inputEntries = (building: Building): Entries =>
  Object.fromEntries(Object.entries(building).map(([name, value]) => [`input.${name}`, value]));

export const entriesOf = (saved: Saved): Entries =>
  Object.fromEntries(Object.entries(saved).map(([key, { value }]) => [key, value]));

export const changedAt = (saved: Saved): number =>
  Math.max(0, ...Object.values(saved).map(({ at }) => at));

function isSound(entries: Entries): boolean {
  try {
    // An input that is missing must not quietly take its default.
    const given = Object.fromEntries(entriesUnder(entries, 'input'));
    if (canonical(buildingOf(entries)) !== canonical(given)) return false;
  } catch {
    return false;
  }
  return Object.entries(entries).every(([key, value]) =>
    KINDS.some(([pattern, schema]) => pattern.test(key) && v.is(schema, value)),
  );
}

/** A valibot record takes a list too, which would pass as a building with every default. */
const record = <Value>(
  key: v.GenericSchema<string>,
  value: v.GenericSchema<unknown, Value>,
): v.GenericSchema<unknown, Record<string, Value>> =>
  v.pipe(
    v.unknown(),
    v.check((input) => !Array.isArray(input)),
    v.record(key, value),
  );

export const entriesSchema = v.pipe(
  record(v.string(), v.unknown()),
  v.check((entries) => isSound(entries)),
);

export const buildingsFormat: Format<Buildings> = {
  name: 'mizan.buildings',
  version: 1,
  schema: record(
    id,
    v.pipe(
      record(v.string(), v.object({ at: instant, value: v.unknown() })),
      v.check((saved) => isSound(entriesOf(saved))),
    ),
  ),
  empty: {},
  merge: (a, b) => union(a, b, (one, other) => union(one, other, later)),
};

/** What to merge into the store so that these entries of one building change. */
export function withEntries(buildings: Buildings, building: string, changes: Entries): Buildings {
  const stamped = Object.entries(changes).map(([key, value]) => [
    key,
    { at: stampAfter(buildings[building]?.[key]), value },
  ]);
  return { [building]: Object.fromEntries(stamped) as Saved };
}

export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join('');
}
