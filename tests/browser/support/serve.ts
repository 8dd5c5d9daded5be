import { chromiumPath } from '../../../scripts/chromium.ts';
import { listen, siteListener } from '#src/server/site-server.ts';

/** Serves the built site, unless MIZAN_URL names a running one. */
export default async function setup(project) {
  chromiumPath();
  const site = process.env.MIZAN_URL ? undefined : await listen(siteListener('dist'));
  project.provide('site', site?.url ?? process.env.MIZAN_URL);
  return () => site?.server.close();
}
