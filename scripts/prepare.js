// npm runs "prepare" when it packs the project or installs it from git, which need the build,
// but also after a plain install in a checkout, which does not.
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const installing = ['ci', 'install'].includes(process.env.npm_command ?? '');
const inCheckout = resolve(process.env.INIT_CWD ?? '.') === resolve('.');

// Older versions of npm run this script even under --ignore-scripts.
const ignored = process.env.npm_config_ignore_scripts === 'true';
if (!ignored && !(installing && inCheckout)) {
  // The build reports on standard error, so that `npm pack` prints only the file's name.
  const { status } = spawnSync('npm run build', { shell: true, stdio: ['ignore', 2, 2] });
  process.exit(status ?? 1);
}
