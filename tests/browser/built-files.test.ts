import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { brokenLinks } from './support/links.ts';
import { routes } from './support/routes.ts';

test('the built library exports the contract and nothing else', () => {
  const script = "import * as mizan from 'mizan'; console.log(Object.keys(mizan).join(' '))";
  const names = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(names.trim().split(' ')).toEqual([
    'InputError',
    'analyseBeam',
    'beamEnvelope',
    'calculate',
    'calculators',
    'drawProblem',
    'markProblem',
    'momentCurvature',
    'parseNumber',
    'problems',
    'wallMomentAt',
  ]);
  expect(existsSync(JSON.parse(readFileSync('package.json', 'utf8')).exports['.'].types)).toBe(
    true,
  );
});

test('every link leads to a page and an anchor that exist', () => {
  expect(brokenLinks('dist', '/')).toEqual([]);
});

test.each(['ar', 'en'])('the %s edition is at most 3 MB gzipped, and holds every page', (lang) => {
  const { files } = JSON.parse(readFileSync(`dist/offline/${lang}.json`, 'utf8'));
  const sizes = files.map(
    ({ path }) => gzipSync(readFileSync(`dist/${path.replace(/(^|\/)$/, '$1index.html')}`)).length,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(3_000_000);
  expect(files.map(({ path }) => path)).toEqual(
    expect.arrayContaining(routes.filter((route) => route.startsWith(lang))),
  );
});
