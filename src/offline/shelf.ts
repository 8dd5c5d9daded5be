import { LANGUAGES, type Language } from '../i18n/language.ts';
import { isImmutable, type Edition, type SiteFile } from './edition.ts';

/** What is saved of one language. */
export interface SavedEdition {
  readonly version: 1;
  readonly current: Edition;
  /** Kept for the tabs that were open at the update, named in `olderTabs`, until they move on. */
  readonly previous?: Edition;
  readonly olderTabs: readonly string[];
}

/**
 * The saved files, shared by the pages and the service worker. Each is stored under its contents'
 * hash, so a download disturbs nothing in use, and writing one record switches a whole edition.
 */
export class Shelf {
  readonly #cache: Cache;
  readonly #root: string;

  private constructor(cache: Cache, root: string) {
    this.#cache = cache;
    this.#root = root;
  }

  /** `root` is the site's full address, so that two copies on one host keep apart. */
  static async open(root: string): Promise<Shelf> {
    return new Shelf(await caches.open(`mizan ${root}`), root);
  }

  /** A record that is damaged, or of another version, counts as none: the network still answers. */
  async saved(lang: Language): Promise<SavedEdition | undefined> {
    const response = await this.#cache.match(this.#recordKey(lang));
    const record = (await response?.json().catch(() => undefined)) as SavedEdition | undefined;
    return record?.version === 1 ? record : undefined;
  }

  /** Whether any page of this language has been downloaded. */
  async isBegun(lang: Language): Promise<boolean> {
    return (await this.#pagesOf(lang)).length > 0;
  }

  async missing(files: readonly SiteFile[]): Promise<SiteFile[]> {
    const held = new Set((await this.#cache.keys()).map(({ url }) => url));
    return files.filter((file) => !held.has(this.#key(file)));
  }

  store(file: SiteFile, response: Response): Promise<void> {
    return this.#cache.put(this.#key(file), response);
  }

  /** The saved copy of a path, from an edition that is complete. */
  async find(path: string, tab = ''): Promise<Response | undefined> {
    if (isImmutable(path)) return this.#cache.match(this.#root + path);
    for (const lang of LANGUAGES) {
      const saved = await this.saved(lang);
      const edition = saved?.olderTabs.includes(tab) ? saved.previous : saved?.current;
      const file = edition?.files.find((entry) => entry.path === path);
      if (file) return this.#cache.match(this.#key(file));
    }
    return undefined;
  }

  /** Call only when none of the edition's files is missing. */
  async adopt(lang: Language, current: Edition, openTabs: readonly string[]): Promise<void> {
    const before = await this.saved(lang);
    if (before?.current.release === current.release) return;
    const record: SavedEdition = {
      version: 1,
      current,
      previous: before?.current,
      olderTabs: before ? openTabs : [],
    };
    await this.#cache.put(this.#recordKey(lang), new Response(JSON.stringify(record)));
    await this.#discard([before?.previous]);
  }

  async remove(lang: Language): Promise<void> {
    const before = await this.saved(lang);
    await this.#cache.delete(this.#recordKey(lang));
    await this.#discard([before?.previous, before?.current]);
    // An update that never finished has left pages that no record names.
    await Promise.all((await this.#pagesOf(lang)).map((page) => this.#cache.delete(page)));
  }

  async #pagesOf(lang: Language): Promise<string[]> {
    const keys = (await this.#cache.keys()).map(({ url }) => url);
    return keys.filter((key) => key.startsWith(`${this.#root}${lang}/`));
  }

  /** Deletes these editions' files, except those that a saved edition still uses. */
  async #discard(editions: readonly (Edition | undefined)[]): Promise<void> {
    const records = await Promise.all(LANGUAGES.map((lang) => this.saved(lang)));
    const inUse = records.flatMap((record) => [
      ...(record?.current.files ?? []),
      ...(record?.previous?.files ?? []),
    ]);
    const kept = new Set(inUse.map((file) => this.#key(file)));
    const keys = editions.flatMap((edition) => edition?.files.map((file) => this.#key(file)) ?? []);
    await Promise.all(keys.filter((key) => !kept.has(key)).map((key) => this.#cache.delete(key)));
  }

  #key({ path, hash }: SiteFile): string {
    return this.#root + path + (isImmutable(path) ? '' : `?${encodeURIComponent(hash)}`);
  }

  #recordKey(lang: Language): string {
    return `${this.#root}offline/saved-${lang}`;
  }
}
