import { registry } from '#core/registry.ts';
import { sidebar } from '#src/build/sidebar.ts';
import { terms } from '#src/course/collections.ts';
import { placeOf } from '#src/course/map.ts';
import { allReadings } from '#src/course/reference/all-readings.ts';
import { allTerms, synonyms } from '#src/course/reference/all-terms.ts';
import type { PlacedRules } from '#src/course/reference/placed-rules.ts';
import { symbolCode, symbolText } from '#src/course/reference/plain-text.ts';
import { notation, variablesOf } from '#src/course/reference/notation.ts';
import type { Bilingual, Language } from '#src/i18n/language.ts';
import works from '#src/i18n/messages/reference/works.ts';
import { KINDS, type Entry, type SearchIndex } from '../entry.ts';
import { lessonSections, wordBag } from './lesson-sections.ts';
import { formulaEntry, tableEntries } from './rule-entries.ts';
import { wording } from './wording.ts';

export interface LessonText {
  readonly slug: string;
  readonly title: Bilingual;
  readonly description: Bilingual;
  /** In the index's language. */
  readonly mdx: string;
  readonly anchors: readonly string[];
}

function lessonEntry(lesson: LessonText, rules: PlacedRules, lang: Language): Entry {
  const { say, other, both } = wording(lang);
  const { slug, title, description, mdx, anchors } = lesson;
  const isOwn = (entry: { lesson?: string }): boolean => entry.lesson === slug;
  const place = placeOf(slug);
  const variables = rules.all.filter(isOwn).flatMap(({ rule }) => variablesOf(rule));
  const tables = rules.tables.filter(isOwn).map(({ rule }) => rule);
  const shown = wordBag(
    other(description),
    ...variables.map(({ key, tex }) => `${both(key)} ${symbolCode(tex)}`),
    ...tables.flatMap(({ id, unlabelled, rows }) =>
      unlabelled ? [] : rows.map((row) => say(`${id}.${row.id}`)),
    ),
  );
  return {
    kind: 'lesson',
    href: `${slug}/`,
    title: say(title),
    text: say(description),
    lesson: slug,
    names: [other(title), slug.replace(/^\w+\//, '')],
    about: wordBag(
      both(`part.${place?.part.id}`),
      `${place?.number}; ${place?.lesson.source.clause ?? ''};`,
      ...terms.all.filter(isOwn).map(({ name }) => both(name)),
      ...registry.filter(isOwn).map(({ id }) => both(`${id}.title`)),
      ...tables.map(({ id, number = '' }) => `${both(id)} ${number}`),
    ),
    sections: [['', '', shown], ...lessonSections(mdx, anchors, lang)],
  };
}

function glossaryEntries(rules: PlacedRules, lang: Language): Entry[] {
  const { say, other } = wording(lang);
  const words = allTerms.map(({ id, name, also = [], symbol, definition, lesson }): Entry => ({
    kind: 'term',
    href: `reference/glossary/#term-${id}`,
    title: `${say(name)} (${other(name)})`,
    text: say(definition),
    lesson,
    names: [say(name), other(name), ...also],
    code: symbol && symbolCode(symbol),
  }));
  const symbols = notation(rules).flatMap(({ anchor, meanings }) =>
    [...Map.groupBy(meanings, ({ tex }) => symbolText(tex))].map(([title, same]): Entry => ({
      kind: 'symbol',
      href: `reference/glossary/#${anchor}`,
      title,
      text: same.map(({ name }) => say(name)).join(' · '),
      lesson: same[0]?.lesson,
      code: symbolCode(same[0]?.tex ?? ''),
    })),
  );
  return [...words, ...symbols];
}

function toolEntries(lang: Language): Entry[] {
  const { say, other } = wording(lang);
  return registry.map(({ id, lesson, outputs }) => ({
    kind: 'tool',
    href: `tools/${id}/`,
    title: say(`${id}.title`),
    text: say(`${id}.about`),
    lesson,
    names: [other(`${id}.title`)],
    about: wordBag(id, ...Object.values(outputs).map(({ key }) => say(key))),
  }));
}

function readingEntries(lang: Language): Entry[] {
  const { say } = wording(lang);
  return allReadings.map(({ id, title, used, values, lesson }) => ({
    kind: 'reading',
    href: `reference/corrections/#reading-${id}`,
    title: say(title, values),
    text: say(used, values),
    lesson,
  }));
}

/** The pages that the sidebar links to, besides the lessons. */
function pageEntries(items: readonly unknown[], lang: Language): Entry[] {
  const { say, other } = wording(lang);
  return items.flatMap((item): Entry[] => {
    const page = item as { link?: string; translations?: Bilingual; items?: unknown[] };
    if (!page.link || !page.translations) return pageEntries(page.items ?? [], lang);
    const href = page.link.replace(/^\//, '');
    return [
      {
        kind: 'page',
        href,
        title: say(page.translations),
        names: [other(page.translations), href],
      },
    ];
  });
}

/** Everything that can be searched in one language. */
export function buildIndex(
  lessons: readonly LessonText[],
  rules: PlacedRules,
  lang: Language,
): SearchIndex {
  const { say, both } = wording(lang);
  const topics = new Map(lessons.map(({ slug, title }) => [slug, title]));
  const kinds = KINDS.map((kind) => [
    kind,
    [say(`search.kind.${kind}`), both(`search.kind.${kind}`)],
  ]);
  return {
    entries: [
      ...lessons.map((lesson) => lessonEntry(lesson, rules, lang)),
      ...rules.tables.flatMap((table) => tableEntries(table, lang)),
      ...rules.formulas.map((rule) =>
        formulaEntry(rule, topics.get(rule.lesson ?? '') ?? { ar: '', en: '' }, lang),
      ),
      ...glossaryEntries(rules, lang),
      ...toolEntries(lang),
      ...readingEntries(lang),
      ...pageEntries(sidebar ?? [], lang),
      {
        kind: 'page',
        href: 'reference/corrections/#bibliography',
        title: say('corrections.works'),
        about: wordBag(...Object.keys(works).map((key) => both(key))),
      },
    ],
    synonyms,
    kinds: Object.fromEntries(kinds),
  };
}
