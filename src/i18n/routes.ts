import type { Language } from './language.ts';

/** Where the site is mounted, with both slashes: `/` or `/mizan/`. */
export const BASE = import.meta.env.BASE_URL.replace(/\/?$/, '/');

/** The address of a page, given as `actions/wind` or `tools/wind`, wherever the site is mounted. */
export function pageHref(lang: Language, page = ''): string {
  return `${BASE}${lang}/${page && `${page}/`}`;
}

/** The page that an address shows, without its language. */
export function pageOf(pathname: string): string {
  return pathname.slice(BASE.length).split('/').slice(1).filter(Boolean).join('/');
}
