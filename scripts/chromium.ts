import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser } from 'playwright-core';

/** The headless shell comes first: it opens a page several times faster than the full browser. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome.exe',
];

function onPath(names: readonly string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).filter(existsSync);
}

function findChromium(): string | undefined {
  const set = process.env.CHROMIUM_PATH;
  if (set && !existsSync(set))
    throw new Error(`CHROMIUM_PATH is ${set}, but there is no such file`);
  return set || [...onPath(NAMES), chromium.executablePath()].find(existsSync);
}

function install(): void {
  const run = (command: string, ...args: string[]): void => {
    execFileSync(command, args, {
      stdio: 'inherit',
      env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    });
  };
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    run('apt-get', 'update');
    run('apt-get', 'install', '--yes', 'chromium', 'chromium-headless-shell');
  } else {
    run(process.execPath, 'node_modules/playwright-core/cli.js', 'install', 'chromium');
  }
}

/** Chromium from `CHROMIUM_PATH` or the PATH. If there is none, installs one. */
export function chromiumPath(): string {
  if (!findChromium()) install();
  const found = findChromium();
  if (!found) throw new Error('Chromium could not be installed. Install it, or set CHROMIUM_PATH.');
  return found;
}

export function launchChromium(): Promise<Browser> {
  return chromium.launch({
    executablePath: chromiumPath(),
    args: ['--disable-gpu', '--disable-quic'],
  });
}
