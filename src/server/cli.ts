#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { networkInterfaces } from 'node:os';
import { fileURLToPath } from 'node:url';
import { EVERY_ADDRESS, HELP, readOptions, type Options } from './options.ts';
import { addressOf, listen, siteListener } from './site-server.ts';

/** Two folders up from both `src/server/` and the built `lib/server/`. */
const SITE = fileURLToPath(new URL('../../dist/', import.meta.url));

function fail(reason: string, status = 1): never {
  console.error(`mizan: ${reason}`);
  process.exit(status);
}

function explain(error: NodeJS.ErrnoException, { port, host }: Options): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `port ${port} is already in use. Stop what is using it, or choose another with --port.`;
    case 'EACCES':
      return `this user may not open port ${port}. Choose one above 1023 with --port.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `--host ${host} is not an address of this computer.`;
    default:
      return error.message;
  }
}

function reachableAt(host: string): string[] {
  if (host !== EVERY_ADDRESS && host !== '::') return [host];
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family }) => family === 'IPv4')
    .map(({ address }) => address);
}

async function serve(options: Options): Promise<void> {
  if (!existsSync(`${SITE}404.html`)) fail('the site is not built. Run "npm run build" first.');
  const { port } = await listen(siteListener(SITE), options.port, options.host).catch(
    (error: NodeJS.ErrnoException) => fail(explain(error, options)),
  );
  for (const host of reachableAt(options.host))
    console.log(`Mizan is running at ${addressOf(host, port)}/`);
  console.log('Press Ctrl+C to stop it.');
}

let options: Options;
try {
  options = readOptions(process.argv.slice(2));
} catch (error) {
  fail(`${(error as Error).message}\nRun "mizan --help" for the options.`, 2);
}
if (options.help) console.log(HELP);
else await serve(options);
