import compression from '@polka/compression';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';

/** Answers from a list of the folder's files made at the start, so no path can lead outside it. */
export function siteListener(folder: string): RequestListener {
  const missing = readFileSync(join(folder, '404.html'));
  const compress = compression();
  const files = sirv(folder, {
    etag: true,
    setHeaders(response, path) {
      const named = path.startsWith('/_astro/');
      response.setHeader('Cache-Control', named ? 'max-age=31536000, immutable' : 'no-cache');
      response.setHeader('X-Content-Type-Options', 'nosniff');
    },
  });

  return (request, response) => {
    // Nothing here is large enough to need ranges, and sirv throws on a malformed one.
    delete request.headers.range;
    const [, page, query = ''] =
      /^\/(?:[\w-]+\/)*([\w-]+)(\?[!-~]*)?$/.exec(request.url ?? '') ?? [];
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (page) {
      // Lessons link to each other relatively, which needs the closing slash.
      response.writeHead(301, { Location: `./${page}/${query}` }).end();
    } else {
      compress(request, response, () =>
        files(request, response, () => {
          response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' }).end(missing);
        }),
      );
    }
  };
}

export interface RunningSite {
  readonly server: Server;
  readonly port: number;
  readonly url: string;
}

export function addressOf(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

/** Port 0 takes any free one. */
export async function listen(
  listener: RequestListener,
  port = 0,
  host = '127.0.0.1',
): Promise<RunningSite> {
  const server = createServer(listener);
  await once(server.listen(port, host), 'listening');
  const taken = (server.address() as AddressInfo).port;
  return { server, port: taken, url: addressOf(host, taken) };
}
