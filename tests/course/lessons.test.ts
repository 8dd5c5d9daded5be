import { calculate } from '#core/index.ts';
import { answersOf } from '#src/course/answer-order.ts';
import { questions, readings, terms } from '#src/course/collections.ts';
import { lessons } from '#src/course/map.ts';
import { textFor } from '#src/i18n/catalogue.ts';
import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const read = (lang, slug) => readFileSync(`content/${lang}/${slug}.mdx`, 'utf8');

/** The components of a lesson with their settings, apart from the words. */
function outline(mdx) {
  const tags = mdx
    .match(/<[A-Z]\w*(?:[^<>]|=>)*>/g)
    .map((tag) => tag.replace(/\s+(title|lang)="[^"]*"/g, '').replace(/\s+/g, ' '));
  const inline = /^<(Term|Value|Cell|Q) /;
  return {
    blocks: tags.filter((tag) => !inline.test(tag)),
    values: [
      ...new Set(tags.filter((tag) => inline.test(tag)).map((tag) => tag.replace(/ ?\/?>$/, ''))),
    ].sort(),
    headings: mdx.match(/^#+ /gm),
  };
}

test.each(['ar', 'en'])('the %s files are exactly the lessons of the course map', (lang) => {
  const files = globSync('**/*.mdx', { cwd: `content/${lang}` }).map((file) =>
    file.replaceAll('\\', '/'),
  );
  expect(files.sort()).toEqual(lessons.map(({ slug }) => `${slug}.mdx`).sort());
});

describe.each(lessons.map(({ slug }) => slug))('%s', (slug) => {
  test('has the same widgets, rules, values and questions in both languages', () => {
    expect(outline(read('ar', slug))).toEqual(outline(read('en', slug)));
  });

  test.each(['ar', 'en'])('has every part of a lesson in %s', (lang) => {
    const mdx = read(lang, slug);
    const parts = [
      'description:',
      '<Opening',
      'slot="picture"',
      '<Term',
      '<Predict',
      'client:visible',
      '<Example',
      '<Step',
      '<Mistakes',
      '<Checks',
      '<Summary',
    ];
    expect(parts.filter((part) => !mdx.includes(part))).toEqual([]);
    expect([...new Set(mdx.match(/ lang="\w+"/g))]).toEqual([` lang="${lang}"`]);
  });

  test('shows each of its readings, and each term once', () => {
    const mdx = read('ar', slug);
    const own = readings.all.filter(({ lesson }) => lesson === slug);
    expect(own.filter(({ id }) => !mdx.includes(`<Reading id="${id}"`))).toEqual([]);
    const used = mdx.match(/<Term id="[^"]+"/g);
    expect(new Set(used).size).toBe(used.length);
  });
});

test('every question, term and reading belongs to a lesson', () => {
  const slugs = lessons.map(({ slug }) => slug);
  const entries = [...questions.all, ...terms.all, ...readings.all];
  expect(entries.filter(({ lesson }) => !slugs.includes(lesson)).map(({ id }) => id)).toEqual([]);
});

test.each(questions.all.map((question) => [question.id, question]))(
  'question %s has distinct, explained options',
  (_, question) => {
    const t = textFor('en');
    const options = answersOf(question).map(({ text, why }) => [
      t(text, question.values),
      t(why, question.values),
    ]);
    expect(options.length).toBeGreaterThanOrEqual(3);
    expect(new Set(options.map(([text]) => text)).size).toBe(options.length);
  },
);

test.each(readings.all.flatMap(({ id, tool }) => (tool ? [[id, tool] as const] : [])))(
  'reading %s opens a calculator that runs',
  (_, tool) => {
    expect(calculate(tool.id, tool.inputs).steps).not.toEqual([]);
  },
);
