// The service worker. It only reads the shelf: pages do all downloading, when the reader asks.
import { LANGUAGES } from '../i18n/language.ts';
import { OPEN_TABS_PATH } from './edition.ts';
import { Shelf } from './shelf.ts';

/** The little that is used of a worker's globals, whose full types clash with the DOM's. */
interface WorkerEvent {
  readonly request: Request;
  readonly clientId: string;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<void>): void;
}
declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void>; matchAll(): Promise<{ id: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const root = self.registration.scope;

/** With no network: the same page in a saved language, or else the saved 404 page. */
async function nearestPage(shelf: Shelf, path: string, query: string): Promise<Response> {
  const page = path.replace(/^[^/]*\/?/, '').replace(/[^/]$/, '$&/');
  for (const lang of LANGUAGES) {
    if (await shelf.find(`${lang}/${page}`))
      return Response.redirect(`${root}${lang}/${page}${query}`);
  }
  const missing = await shelf.find('404.html');
  return missing
    ? new Response(missing.body, { status: 404, headers: missing.headers })
    : Response.error();
}

async function answer({ request, clientId }: WorkerEvent): Promise<Response> {
  const { origin, pathname, search } = new URL(request.url);
  const path = (origin + pathname).slice(root.length).replace(/index\.html$/, '');
  if (path === OPEN_TABS_PATH) {
    return new Response(JSON.stringify((await self.clients.matchAll()).map(({ id }) => id)));
  }
  // Checking for a release while offline is no error, so it gets an empty answer.
  if (path.startsWith('offline/'))
    return fetch(request).catch(() => new Response(null, { status: 204 }));

  const shelf = await Shelf.open(root);
  const saved = await shelf.find(path, request.mode === 'navigate' ? '' : clientId);
  if (saved) return saved;
  return request.mode === 'navigate'
    ? fetch(request).catch(() => nearestPage(shelf, path, search))
    : fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
  const { method, url, integrity } = event.request;
  // A request that names its hash is a download for the shelf, and must reach the network.
  if (method === 'GET' && url.startsWith(root) && !integrity) event.respondWith(answer(event));
});
