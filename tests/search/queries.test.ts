import { createSearch } from '#src/search/engine.ts';
import { describe, expect, test } from 'vitest';
import cases from '../fixtures/searches.json';
import { indexFor } from '../support/course-text.ts';

const QUERIES = { ar: [...cases.reference, ...cases.ar], en: cases.en };

describe.each(['ar', 'en'])('in %s', (lang) => {
  const index = indexFor(lang);
  const search = createSearch(index);
  const firstThree = (query) => search(query).slice(0, 3);
  const ofKind = (...kinds) => index.entries.filter(({ kind }) => kinds.includes(kind));
  const misses = (entries, queryOf, places = 3) =>
    entries
      .filter(
        (entry) =>
          !search(queryOf(entry))
            .slice(0, places)
            .some((hit) => hit.entry === entry),
      )
      .map(queryOf);

  test.each(QUERIES[lang].map((entry) => [entry.query, entry]))('%s', (query, { finds, shows }) => {
    const hits = firstThree(query);
    expect(hits.map(({ href }) => href).join(' ')).toMatch(new RegExp(finds.replace('.*', '\\S*')));
    if (shows) expect(hits[0].entry.values.flat().join()).toContain(shows);
  });

  test('every lesson, table and calculator is found by its title', () => {
    // A lesson, a table, a formula, a term and a calculator may all have one title.
    expect(misses(ofKind('lesson', 'table', 'tool'), ({ title }) => title, 5)).toEqual([]);
  });

  test('every lesson is found by its title in the other language', () => {
    expect(misses(ofKind('lesson'), ({ names }) => names[0])).toEqual([]);
  });

  test('every lesson is found with a letter of its title missing', () => {
    const slip = ({ title }) => title.replace(/(\p{L}{4})\p{L}(?=\p{L})/u, '$1');
    expect(misses(ofKind('lesson'), slip)).toEqual([]);
  });

  test('every row is found by its label and its table’s title', () => {
    expect(misses(ofKind('row'), ({ title, text }) => `${title} ${text.split(' · ')[0]}`)).toEqual(
      [],
    );
  });

  test('every name of a term finds the term or its lesson', () => {
    const lost = ofKind('term').flatMap((term) =>
      term.names.filter(
        (name) =>
          !firstThree(name).some(
            ({ entry }) =>
              entry.names?.includes(name) || entry.lesson === (term.lesson ?? entry.lesson),
          ),
      ),
    );
    expect(lost).toEqual([]);
  });

  test('holds no TeX, and finds none', () => {
    expect(JSON.stringify(index)).not.toMatch(/\\\\|\$|frac\b|mathrm|cdot|sqrt/);
    expect(['frac', '\\dfrac', 'mathrm', 'cdot', 'sqrt'].flatMap(search)).toEqual([]);
  });
});
