import { execFileSync, execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const project = mkdtempSync(join(tmpdir(), 'mizan-user-'));
const installed = join(project, 'node_modules/mizan');
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const command = join(installed, readJson('package.json').bin.mizan);
/** The Node that started npm, which may be as old as the package allows. */
const node = process.env.npm_node_execpath ?? process.execPath;

/** Unpacks the real tarball of the existing build. Its dependencies are copied, so nothing is fetched. */
beforeAll(() => {
  const pack = 'npm pack --ignore-scripts --offline --no-update-notifier --loglevel=error';
  const tarball = execSync(`${pack} --pack-destination "${project}"`, { encoding: 'utf8' }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1'], { cwd: project });
  const { packages } = readJson('package-lock.json');
  for (const [path, { dev, devOptional, optional }] of Object.entries(packages)) {
    if (path && !dev && !devOptional && !optional)
      cpSync(path, join(project, path), { recursive: true });
  }
});

afterAll(() => rmSync(project, { recursive: true }));

test('the tarball holds the library and every file of the site, and no source', () => {
  expect(readdirSync(installed).sort()).toEqual(['README.md', 'dist', 'lib', 'package.json']);
  const filesIn = (folder) => readdirSync(folder, { recursive: true }).sort();
  expect(filesIn(join(installed, 'dist'))).toEqual(filesIn('dist'));
});

test('the library runs outside the checkout, with its types', () => {
  const program =
    "import { calculate } from 'mizan';\nconsole.log(calculate('snow', { altitude: 800 }).outputs.load);\n";
  writeFileSync(join(project, 'use.mjs'), program);
  expect(execFileSync(node, ['use.mjs'], { cwd: project, encoding: 'utf8' }).trim()).toBe('1');

  writeFileSync(
    join(project, 'use.mts'),
    `${program}// @ts-expect-error An id is a string.\ncalculate(1);\n`,
  );
  const check = spawnSync(
    process.execPath,
    [
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      'use.mts',
    ],
    { cwd: project, encoding: 'utf8' },
  );
  expect([check.status, check.stdout]).toEqual([0, '']);
});

test('the command serves the course on the loopback address, and says when its port is taken', async () => {
  const running = spawn(node, [command, '--port', '0'], { cwd: tmpdir() });
  onTestFinished(() => running.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(await once(running.stdout, 'data'));
  expect(await (await fetch(`${url}en/actions/wind/`)).text()).toContain('data-widget="wind"');
  expect((await fetch(`${url}package.json`)).status).toBe(404);

  const second = spawnSync(node, [command, '--port', port], { encoding: 'utf8' });
  expect([second.status, second.stderr]).toEqual([
    1,
    expect.stringContaining(`port ${port} is already in use`),
  ]);
  expect(execFileSync(node, [command, '--help'], { encoding: 'utf8' })).toContain('--host');
});
