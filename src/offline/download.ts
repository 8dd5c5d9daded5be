import type { Language } from '../i18n/language.ts';
import { BASE } from '../i18n/routes.ts';
import {
  editionPath,
  OPEN_TABS_PATH,
  releasePath,
  totalBytes,
  WORKER_PATH,
  type Edition,
  type SiteFile,
} from './edition.ts';
import { Shelf } from './shelf.ts';

const AT_ONCE = 6;
const STALLED_MS = 90_000;
const RETRY_MS = 4000;
const RETRY_EVENT = 'mizan:retry';

export const openShelf = (): Promise<Shelf> => Shelf.open(new URL(BASE, location.href).href);

async function fetchFresh(path: string, integrity?: string): Promise<Response> {
  const response = await fetch(BASE + path, {
    cache: 'no-cache',
    integrity,
    signal: AbortSignal.timeout(STALLED_MS),
  });
  // A host may answer for its 404 page with that very status; the hash vouches for it.
  if (response.status !== 200 && !integrity) throw new Error(`No answer for ${path}`);
  return response;
}

export async function latestRelease(lang: Language): Promise<string> {
  return (await fetchFresh(releasePath(lang))).text();
}

export async function latestEdition(lang: Language): Promise<Edition> {
  return (await fetchFresh(editionPath(lang))).json() as Promise<Edition>;
}

/** The browser checks the hash, so a file of another release, or a Wi-Fi login page, is never stored. */
async function download(shelf: Shelf, file: SiteFile): Promise<void> {
  const response = await fetchFresh(file.path, `sha256-${file.hash}`);
  const headers = { 'Content-Type': response.headers.get('Content-Type') ?? '' };
  await shelf.store(file, new Response(await response.blob(), { headers }));
}

async function startWorker(): Promise<void> {
  await navigator.serviceWorker.register(BASE + WORKER_PATH);
  await navigator.serviceWorker.ready;
}

async function openTabs(): Promise<string[]> {
  return navigator.serviceWorker.controller ? (await fetchFresh(OPEN_TABS_PATH)).json() : [];
}

export type Progress =
  { readonly state: 'saving'; readonly share: number } | { readonly state: 'dropped' };

async function saveOnce(
  shelf: Shelf,
  lang: Language,
  report: (progress: Progress) => void,
): Promise<void> {
  const edition = await latestEdition(lang);
  await startWorker();
  const waiting = await shelf.missing(edition.files);
  let left = totalBytes(waiting);
  const lane = async (): Promise<void> => {
    for (let file = waiting.pop(); file; file = waiting.pop()) {
      await download(shelf, file);
      left -= file.bytes;
      report({ state: 'saving', share: 1 - left / totalBytes(edition.files) });
    }
  };
  const lanes = await Promise.allSettled(Array.from({ length: AT_ONCE }, lane));
  for (const outcome of lanes) if (outcome.status === 'rejected') throw outcome.reason;
  await shelf.adopt(lang, edition, await openTabs());
}

/** Waits longer after each failure, but no longer than it takes the connection to return. */
async function nextChance(failures: number): Promise<void> {
  const waiting = new AbortController();
  await new Promise((resolve) => {
    setTimeout(resolve, RETRY_MS * Math.min(failures, 8));
    for (const event of ['online', RETRY_EVENT])
      addEventListener(event, resolve, { signal: waiting.signal });
  });
  waiting.abort();
}

export function retryNow(): void {
  dispatchEvent(new Event(RETRY_EVENT));
}

/** Fetches whatever of the latest edition is missing, through any number of dropped connections. */
export async function saveEdition(
  lang: Language,
  report: (progress: Progress) => void,
): Promise<'saved' | 'full' | 'unavailable'> {
  for (let failures = 1; ; failures++) {
    try {
      await saveOnce(await openShelf(), lang, report);
      return 'saved';
    } catch (error) {
      const { name } = error as Error;
      if (name === 'QuotaExceededError') return 'full';
      if (name === 'SecurityError' || name === 'NotSupportedError') return 'unavailable';
      report({ state: 'dropped' });
      await nextChance(failures);
    }
  }
}
