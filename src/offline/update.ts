import { LANGUAGES, type Language } from '../i18n/language.ts';
import { latestEdition, latestRelease, openShelf } from './download.ts';

export interface Update {
  readonly languages: readonly Language[];
  /** What it would download, gzipped. */
  readonly bytes: number;
}

/** The saved languages that have a newer release. With no connection there are none. */
export async function findUpdate(): Promise<Update> {
  const shelf = await openShelf();
  const languages: Language[] = [];
  const sizes = new Map<string, number>();
  for (const lang of LANGUAGES) {
    const saved = await shelf.saved(lang);
    try {
      if (!saved || saved.current.release === (await latestRelease(lang))) continue;
      for (const file of await shelf.missing((await latestEdition(lang)).files))
        sizes.set(file.path, file.bytes);
      languages.push(lang);
    } catch {
      // The next page that opens will ask again.
    }
  }
  return { languages, bytes: [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0) };
}
