import {
  changedAt,
  entriesOf,
  newId,
  withEntries,
  type Buildings,
  type Entries,
} from '#src/storage/buildings.ts';
import { canonical } from '#src/storage/format.ts';
import type { Store } from '#src/storage/store.ts';

/** Edits of the same entries closer together than this are one step of undo. */
const BURST_MS = 1000;
const SAVE_MS = 250;
const MOST_STEPS = 200;
/** The entries that may not be removed, so that undo always has a value to go back to. */
const BLANK = { name: '', author: '', typed: {}, deleted: false };

/** Entries are never changed in place, and every edit compares them all, so a list's text is kept. */
const texts = new WeakMap<object, string>();

function textOf(value: unknown): string {
  if (typeof value !== 'object' || !value) return canonical(value ?? null);
  const text = texts.get(value) ?? canonical(value);
  texts.set(value, text);
  return text;
}

export const isSame = (a: unknown, b: unknown): boolean => a === b || textOf(a) === textOf(b);

/** The open building: its entries, their undo history, and their way into the store. */
export class Desk {
  /** Undefined while an example or a shared building is only being read. The first edit saves it as a new one. */
  id: string | undefined = $state();
  fromLink = $state(false);
  /** Counts undo steps taken or made, so that "what just changed" spans a whole drag. */
  step = 0;
  past: readonly Entries[] = $state.raw([]);
  future: readonly Entries[] = $state.raw([]);
  /** The entries that hold her notes and extra calculators, kept apart so that other edits leave them unwatched. */
  additions: Entries = $state.raw({});

  #entries: Entries = $state.raw({});
  #store: Store<Buildings> | undefined;
  #unsaved: Entries = {};
  #timer: ReturnType<typeof setTimeout> | undefined;
  #last = { keys: '', at: 0 };
  readonly #show: (entries: Entries, opened: boolean) => void;

  /** `show` is called when the entries change by anything but `edit`. */
  constructor(entries: Entries, show: (entries: Entries, opened: boolean) => void) {
    this.entries = { ...BLANK, ...entries };
    this.#show = show;
  }

  get entries(): Entries {
    return this.#entries;
  }

  private set entries(entries: Entries) {
    this.#entries = entries;
    const added = Object.entries(entries).filter(([key]) => /^(note|cell)\./.test(key));
    const additions = Object.fromEntries(added);
    if (!isSame(additions, this.additions)) this.additions = additions;
  }

  /** Follows the store, and with it other tabs and imported files. */
  attach(store: Store<Buildings>): () => void {
    this.#store = store;
    return store.subscribe(({ data }) => {
      const saved = this.id && data[this.id];
      if (!saved) return;
      const entries = { ...BLANK, ...entriesOf(saved), ...this.#unsaved };
      if (!isSame(entries, this.entries)) this.#show((this.entries = entries), false);
    });
  }

  /** Opens that saved building, or else the one changed last. False if there is none. */
  openSaved(wanted?: string): boolean {
    this.save();
    const all = Object.entries(this.#store?.snapshot.data ?? {})
      .filter(([, saved]) => !saved.deleted?.value)
      .sort(([, a], [, b]) => changedAt(b) - changedAt(a));
    const [id, saved] = all.find(([other]) => other === wanted) ?? all[0] ?? [];
    if (saved) this.open(entriesOf(saved), { id });
    return !!saved;
  }

  open(entries: Entries, { id, fromLink = false }: { id?: string; fromLink?: boolean } = {}): void {
    this.save();
    this.id = id;
    this.entries = { ...BLANK, ...entries };
    this.fromLink = fromLink;
    this.past = this.future = [];
    this.#last = { keys: '', at: 0 };
    this.#show(this.entries, true);
  }

  edit(wanted: Entries): void {
    const changes = Object.fromEntries(
      Object.entries(wanted).filter(([key, value]) => !isSame(value, this.entries[key])),
    );
    const keys =
      Object.keys(changes)
        .filter((key) => key !== 'typed')
        .join() || this.#last.keys;
    if (!Object.keys(changes).length) return;
    // She is still working on it, so its deletion in another tab no longer stands.
    if (this.entries.deleted) changes.deleted ??= false;
    const now = performance.now();
    const before = this.#write(changes);
    const continues =
      keys === this.#last.keys && now - this.#last.at < BURST_MS && this.past.length;
    if (!continues) this.step++;
    this.past = continues
      ? [...this.past.slice(0, -1), { ...before, ...this.past.at(-1) }]
      : [...this.past.slice(1 - MOST_STEPS), before];
    this.future = [];
    this.#last = { keys, at: now };
  }

  undo(): void {
    [this.past, this.future] = this.#travel(this.past, this.future);
  }

  redo(): void {
    [this.future, this.past] = this.#travel(this.future, this.past);
  }

  /** Gives a building that has not been saved an id of its own, so that it can never replace another. */
  keep(): void {
    if (this.id) return;
    this.id = newId();
    this.fromLink = false;
    this.#unsaved = this.entries;
    this.save();
  }

  save(): void {
    clearTimeout(this.#timer);

    const [id, changes] = [this.id, this.#unsaved];
    if (!id || !this.#store || !Object.keys(changes).length) return;
    this.#store.update((data) => withEntries(data, id, data[id] ? changes : this.entries));
    this.#unsaved = {};
  }

  /** Returns what undoes it. */
  #write(changes: Entries): Entries {
    const before = Object.fromEntries(
      Object.keys(changes).map((key) => [key, this.entries[key] ?? null]),
    );
    this.entries = { ...this.entries, ...changes };
    this.#unsaved = { ...this.#unsaved, ...changes };
    this.keep();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), SAVE_MS);
    return before;
  }

  #travel(
    from: readonly Entries[],
    to: readonly Entries[],
  ): [readonly Entries[], readonly Entries[]] {
    const changes = from.at(-1);
    if (!changes) return [from, to];
    const reverse = this.#write(changes);
    this.step++;
    this.#last = { keys: '', at: 0 };
    this.#show(this.entries, false);
    return [from.slice(0, -1), [...to, reverse]];
  }
}
