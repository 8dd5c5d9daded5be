import { listen, siteListener } from '#src/server/site-server.ts';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const parent = mkdtempSync(join(tmpdir(), 'mizan-server-'));
mkdirSync(join(parent, 'site/ar'), { recursive: true });
writeFileSync(join(parent, 'outside.txt'), 'outside');
writeFileSync(join(parent, 'site/404.html'), 'missing');
writeFileSync(join(parent, 'site/ar/index.html'), 'lesson '.repeat(500));
const { server, port } = await listen(siteListener(join(parent, 'site')));

afterAll(() => {
  server.close();
  rmSync(parent, { recursive: true });
});

/** Sends the path exactly as written; `fetch` would tidy it first. */
const ask = (path, options) =>
  new Promise((resolve, reject) => {
    request({ host: '127.0.0.1', port, path, ...options }, (response) => resolve(response.resume()))
      .on('error', reject)
      .end();
  });

test.each([
  '/../outside.txt',
  '/%2e%2e/outside.txt',
  '/ar/..%2f..%2foutside.txt',
  '/..\\outside.txt',
  '/%',
  '/%00',
  '//ar',
])('%s gives nothing', async (path) => {
  expect((await ask(path)).statusCode).toBe(404);
});

test('a page is compressed, and gains its closing slash', async () => {
  expect(
    (await ask('/ar/', { headers: { 'accept-encoding': 'gzip' } })).headers['content-encoding'],
  ).toBe('gzip');
  expect((await ask('/ar?a=1')).headers.location).toBe('./ar/?a=1');
});

test('a malformed range is ignored, and only reading is allowed', async () => {
  expect((await ask('/ar/', { headers: { range: 'bytes=9-2' } })).statusCode).toBe(200);
  expect((await ask('/ar/', { method: 'POST' })).statusCode).toBe(405);
});
