import { parseHTML } from 'linkedom';
import { execFileSync } from 'node:child_process';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the built library exports the contract and nothing else', () => {
  const script = "import * as mizan from 'mizan'; console.log(Object.keys(mizan).join(' '))";
  const names = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
  });
  expect(names.trim().split(' ')).toEqual([
    'InputError',
    'calculate',
    'calculators',
    'parseNumber',
  ]);
  expect(existsSync(JSON.parse(readFileSync('package.json', 'utf8')).exports['.'].types)).toBe(
    true,
  );
});

test('every link leads to a page and an anchor that exist', () => {
  const pages = new Map(
    globSync('**/*.html', { cwd: 'dist' }).map((file) => {
      const { document } = parseHTML(readFileSync(`dist/${file}`, 'utf8'));
      const values = (name, selector) =>
        [...document.querySelectorAll(selector)].map((element) => element.getAttribute(name));
      const path = `/${file.replaceAll('\\', '/').replace(/index\.html$/, '')}`;
      return [path, { ids: new Set(values('id', '[id]')), links: values('href', 'a[href]') }];
    }),
  );
  const broken = [...pages].flatMap(([path, { links }]) =>
    links.flatMap((href) => {
      const { pathname, hash } = new URL(href, `http://site${path}`);
      const target = pages.get(pathname);
      return target && (!hash || target.ids.has(decodeURIComponent(hash.slice(1))))
        ? []
        : `${path} → ${href}`;
    }),
  );
  expect(pages.size).toBeGreaterThan(2);
  expect(broken).toEqual([]);
});
