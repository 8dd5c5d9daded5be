import { listen, siteListener } from '#src/server/site-server.ts';
import { expect, onTestFinished } from 'vitest';

/** A server that a test can switch to another build, or cut off after some requests. */
export async function ownServer(folder, base = '/') {
  let answer = siteListener(folder);
  const control = {
    served: [],
    allowance: Infinity,
    release: (next) => (answer = siteListener(next)),
  };
  const { server, url } = await listen((request, response) => {
    if (control.allowance-- <= 0) return request.socket.destroy();
    if (!request.url.startsWith(base)) return response.writeHead(404).end();
    request.url = request.url.slice(base.length - 1);
    control.served.push(request.url);
    return answer(request, response);
  });
  const stop = () => {
    server.close();
    server.closeAllConnections();
  };
  onTestFinished(stop);
  return Object.assign(control, { site: url + base.slice(0, -1), stop });
}

export const savingState = (page) => page.locator('[data-save-offline]').getAttribute('data-state');

export async function saveOffline(page) {
  await page.locator('[data-save-offline]').click();
  await expect.poll(() => savingState(page), { timeout: 120_000 }).toBe('saved');
}
