import { NAME, namesOf } from '#src/build/font-names.ts';
import { globSync, readFileSync } from 'node:fs';
import subsetFont from 'subset-font';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');
const words = (text) => text.match(/\w+/g).join(' ');
const fonts = globSync('dist/**/*.{woff2,woff,ttf,otf}');

test('the site carries the Open Font License whole', () => {
  const [, licence] = read('node_modules/@fontsource/noto-naskh-arabic/LICENSE').split('PREAMBLE');
  expect(words(read('dist/font-licences.txt'))).toContain(words(licence));
  expect(fonts).not.toEqual([]);
});

test.each(fonts)('%s has no reserved name, and its owners are credited', async (path) => {
  const options = { targetFormat: 'sfnt', preserveNameIds: [NAME.licence] };
  const names = namesOf(await subsetFont(readFileSync(path), ' ', options));
  for (const id of [NAME.family, NAME.unique, NAME.full, NAME.postScript]) {
    expect(names.get(id)).toMatch(/^Mizan/);
    expect(names.get(id)).not.toMatch(/KaTeX|Source/);
  }
  expect(names.get(NAME.licence)).toContain('SIL Open Font License');
  for (const notice of names.get(NAME.copyright).split('\n')) {
    expect(words(read('dist/font-licences.txt'))).toContain(words(notice));
  }
});

test('no style calls a modified font by its old name, which would find no face', () => {
  const stale = globSync('dist/**/*.{css,html}').filter((path) =>
    /KaTeX_(Main|Math|Size)/.test(read(path)),
  );
  expect(stale).toEqual([]);
});

test.each(['katex', 'svelte', '@observablehq/plot'])(
  'the site carries the licence of %s',
  (name) => {
    const [path] = globSync(`node_modules/${name}/LICENSE*`);
    expect(words(read('dist/script-licences.txt'))).toContain(words(read(path)));
  },
);
