import type { Question, Reading, Term } from './types.ts';

/*
 * Each lesson keeps its entries in `<kind>/<part>/<name>.ts`, and any more in `<name>.<topic>.ts`.
 * For build-time code only.
 */

export interface Collection<Entry> {
  readonly all: readonly (Entry & { readonly lesson: string })[];
  get(id: string): Entry & { readonly lesson: string };
}

function collect<Entry extends { id: string }>(
  kind: string,
  files: Record<string, readonly Entry[]>,
): Collection<Entry> {
  const byId = new Map<string, Entry & { lesson: string }>();
  for (const [path, entries] of Object.entries(files)) {
    const lesson = path.split('/').slice(2).join('/').replace(/\..*$/, '');
    for (const entry of entries) {
      if (byId.has(entry.id)) throw new Error(`The ${kind} "${entry.id}" is defined twice`);
      byId.set(entry.id, { ...entry, lesson });
    }
  }
  return {
    all: [...byId.values()],
    get(id) {
      const entry = byId.get(id);
      if (!entry) throw new Error(`No ${kind} "${id}"`);
      return entry;
    },
  };
}

export const questions = collect(
  'question',
  import.meta.glob<Question[]>('./questions/*/*.ts', { eager: true, import: 'default' }),
);

export const terms = collect(
  'term',
  import.meta.glob<Term[]>('./terms/*/*.ts', { eager: true, import: 'default' }),
);

export const readings = collect(
  'reading',
  import.meta.glob<Reading[]>('./readings/*/*.ts', { eager: true, import: 'default' }),
);
