// Installs the dependencies when they are missing or stale. It runs on the machine's own Node,
// before the project's newer one exists, so it is JavaScript with no imports from packages.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const STAMP = 'node_modules/.installed-lock';

/** @returns {string} */
function lockHash() {
  return createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
}

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== lockHash()) {
  console.log('Installing dependencies…');
  const command = existsSync('node_modules') ? 'install --no-save' : 'ci';
  const { status } = spawnSync(
    `npm ${command} --include=dev --no-audit --no-fund --loglevel=error`,
    {
      shell: true,
      stdio: 'inherit',
    },
  );
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, lockHash());
}
