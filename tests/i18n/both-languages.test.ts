import { renderTex } from '#components/kit/render-tex.ts';
import { questions, readings, terms } from '#src/course/collections.ts';
import { catalogues } from '#src/i18n/catalogue.ts';
import { expect, test } from 'vitest';

/** Each language names the other in that language's own script. */
const FOREIGN_ON_PURPOSE = ['site.otherLanguage'];

function textsIn(value, path) {
  if (typeof value !== 'object' || value === null) return [];
  if ('ar' in value || 'en' in value) return [[path, value]];
  return Object.entries(value).flatMap(([key, inner]) => textsIn(inner, `${path}.${key}`));
}

const withoutTex = (text) => text.replace(/\$[^$]*\$/g, '');
const parameters = (text) => [...new Set(withoutTex(text).match(/\{\w+\}/g))].sort();
const hasWords = (text) => /[A-Za-z]{4,}/.test(withoutTex(text).replace(/\{\w+\}|SRSS/g, ''));

function faultsOf([path, { ar, en }]) {
  if (!ar?.trim() || !en?.trim()) return [`${path}: one language only`];
  if (FOREIGN_ON_PURPOSE.includes(path)) return [];
  for (const text of [ar, en]) text.split('$').forEach((tex, index) => index % 2 && renderTex(tex));
  return [
    parameters(ar).join() !== parameters(en).join() && 'different parameters',
    hasWords(en) && !/[ء-ي]/.test(ar) && 'the Arabic is not Arabic',
    /[ء-ي]{2}/.test(en) && 'Arabic in the English',
    [ar, en].some((text) => text.split('$').length % 2 === 0) && 'an unclosed $',
  ].flatMap((fault) => (fault ? `${path}: ${fault}` : []));
}

test.each(Object.entries(catalogues))('%s is complete in both languages', (_, catalogue) => {
  expect(Object.entries(catalogue).flatMap(faultsOf)).toEqual([]);
});

test.each(Object.entries({ questions, terms, readings }))(
  '%s are complete in both languages',
  (_, { all }) => {
    expect(all.flatMap((entry) => textsIn(entry, entry.id)).flatMap(faultsOf)).toEqual([]);
  },
);

test('no key is defined twice', () => {
  const keys = Object.values(catalogues).flatMap(Object.keys);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});
