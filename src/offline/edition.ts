/** One file of the built site. */
export interface SiteFile {
  /** From the site's root. A page is its folder: `ar/actions/wind/`. */
  readonly path: string;
  /** SHA-256, in base 64. */
  readonly hash: string;
  /** Gzipped. */
  readonly bytes: number;
}

/** Everything that one language needs offline, as of one release. The build writes it. */
export interface Edition {
  /** Changes whenever any of its files does. */
  readonly release: string;
  readonly files: readonly SiteFile[];
}

export const WORKER_PATH = 'sw.js';
/** Not a file: the service worker answers it with the ids of the open tabs. */
export const OPEN_TABS_PATH = 'offline/open-tabs';
export const editionPath = (lang: string): string => `offline/${lang}.json`;
/** The release alone, small enough to check on every visit. */
export const releasePath = (lang: string): string => `offline/${lang}.txt`;

/** The build names these after their contents, so one path never holds two versions. */
export const isImmutable = (path: string): boolean => path.startsWith('_astro/');

export function totalBytes(files: readonly SiteFile[]): number {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}

export function megabytes(bytes: number): string {
  return `${Math.max(0.1, bytes / 1e6).toFixed(1)} MB`;
}
