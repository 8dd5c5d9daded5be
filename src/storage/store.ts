import { decode, encode, type Format } from './format.ts';

export interface Snapshot<Data> {
  readonly data: Data;
  /** Why the latest work exists only in this page's memory. */
  readonly unsaved?: 'full' | 'blocked';
  /** Stored texts that this release cannot read, and leaves as they are. */
  readonly aside: readonly { readonly why: 'damaged' | 'newer'; readonly text: string }[];
}

type Backend = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

function failureOf(error: unknown): 'full' | 'blocked' {
  return /quota/i.test((error as Error | undefined)?.name ?? '') ? 'full' : 'blocked';
}

/**
 * One format's data in the browser's store. Every write first merges what is there, so tabs add to
 * each other's work, and text that cannot be read is never written over: the data moves on to the
 * next slot (`<name>`, `<name>.1`, …). Nothing here throws; `snapshot.unsaved` reports a failure.
 */
export class Store<Data> {
  readonly format: Format<Data>;
  snapshot: Snapshot<Data>;
  readonly #backend: () => Backend;
  readonly #listeners = new Set<(snapshot: Snapshot<Data>) => void>();
  /** The last text known to be sound and already merged, which need not be parsed again. */
  #merged: string | undefined;

  /** `backend` is a function because merely naming `localStorage` throws where it is blocked. */
  constructor(format: Format<Data>, backend: () => Backend = () => localStorage) {
    this.format = format;
    this.#backend = backend;
    this.snapshot = { data: format.empty, aside: [] };
    this.refresh();
  }

  /** Svelte's store contract: calls `listener` now and after each change. */
  subscribe(listener: (snapshot: Snapshot<Data>) => void): () => void {
    this.#listeners.add(listener);
    listener(this.snapshot);
    return () => this.#listeners.delete(listener);
  }

  /** Merges in what `change` returns, given the latest data of every tab. */
  update(change: (data: Data) => Data): void {
    this.#sync((data) => this.format.merge(data, change(data)));
  }

  /** Takes in other tabs' work, and restores any of this tab's that a simultaneous write dropped. */
  refresh(): void {
    this.#sync((data) => data);
  }

  /** Erases the data. What is kept aside stays. */
  erase(): void {
    this.#sync(() => this.format.empty, true);
  }

  /** Follows other tabs, and the page's return from the back-forward cache. */
  watch(): this {
    addEventListener('storage', ({ key, newValue }) => {
      if (key !== null && !key.startsWith(this.format.name)) return;
      // An erasure elsewhere must not be undone from this tab's memory.
      if (newValue === null) this.#forget();
      this.refresh();
    });
    addEventListener('pageshow', ({ persisted }) => {
      if (!persisted) return;
      if (!this.snapshot.unsaved) this.#forget();
      this.refresh();
    });
    return this;
  }

  #forget(): void {
    this.snapshot = { ...this.snapshot, data: this.format.empty };
    this.#merged = undefined;
  }

  #read(): Snapshot<Data> & { slots: Map<string, string | null> } {
    const { format } = this;
    let { data } = this.snapshot;
    const aside: Snapshot<Data>['aside'][number][] = [];
    const slots = new Map<string, string | null>();
    for (let index = 0; ; index++) {
      const key = index ? `${format.name}.${index}` : format.name;
      const text = this.#backend().getItem(key);
      if (text === null) return { data, aside, slots: slots.set(key, text) };
      const read = text === this.#merged ? undefined : decode(format, text);
      if (read && 'fault' in read) {
        aside.push({ why: read.fault === 'newer' ? 'newer' : 'damaged', text });
        continue;
      }
      if (read) data = format.merge(data, read.data);
      slots.set(key, text);
    }
  }

  #sync(change: (data: Data) => Data, erasing = false): void {
    let found: Snapshot<Data> & { slots?: Map<string, string | null> };
    try {
      found = this.#read();
    } catch {
      found = { ...this.snapshot, unsaved: 'blocked' };
    }
    const data = change(found.data);
    let { unsaved } = found;
    try {
      const [[key, stored] = []] = found.slots ?? [];
      const text = encode(this.format, data);
      if (erasing) for (const slot of found.slots?.keys() ?? []) this.#backend().removeItem(slot);
      else if (key && text !== (stored ?? encode(this.format, this.format.empty))) {
        this.#backend().setItem(key, text);
      }
      this.#merged = text;
    } catch (error) {
      unsaved = failureOf(error);
    }
    this.snapshot = { data, unsaved, aside: found.aside };
    for (const listener of this.#listeners) listener(this.snapshot);
  }
}
