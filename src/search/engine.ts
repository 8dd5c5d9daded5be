import type { Entry, Kind, SearchIndex, Section } from './entry.ts';
import { createMatcher, type Match, type Searchable } from './matcher.ts';
import { MAX_QUERY_LENGTH } from './query.ts';

export interface Hit {
  readonly entry: Entry;
  /** From the language's home page. */
  readonly href: string;
  /** The heading within a lesson under which the words are. */
  readonly heading?: string;
}

export type Search = (query: string) => Hit[];

const MOST_HITS = 30;
/** A hit that scores less than this share of the best one is noise. */
const FAINTEST = 0.04;

/** Each kind's weight, and the factor by which each further hit of that kind gives way to others. */
const RANK: Readonly<Record<Kind, readonly [weight: number, repeat: number]>> = {
  lesson: [1.25, 0.8],
  table: [1.1, 0.8],
  row: [1.15, 0.9],
  formula: [0.85, 0.7],
  term: [0.9, 0.6],
  symbol: [0.5, 0.6],
  tool: [0.85, 0.7],
  reading: [0.6, 0.7],
  page: [1.1, 0.8],
};

function searchable(entry: Entry, kindWords: string): Searchable {
  const { kind, title, text = '', names = [], code, about = '', sections = [] } = entry;
  if (kind === 'symbol') return { code, context: kindWords };
  // A row's text is its table's title and its notes; any other text is prose.
  const [context = '', ...notes] = kind === 'row' ? text.split(' · ') : [];
  const prose = kind === 'row' ? '' : text;
  return {
    name: [title, ...names, ...notes].join(' '),
    code,
    context: [kindWords, context, about, ...sections.map(([heading]) => heading)].join(' '),
    body: [prose, ...sections.map(([, , words]) => words)].join(' '),
  };
}

/** The lesson that teaches the best hit that has one is never lower than third. */
function withLessonNearTop(hits: readonly Hit[]): Hit[] {
  const slug = hits.find(({ entry }) => entry.lesson)?.entry.lesson;
  const at = hits.findIndex(({ entry }) => entry.kind === 'lesson' && entry.lesson === slug);
  const lifted = [...hits];
  if (at > 2) lifted.splice(2, 0, ...lifted.splice(at, 1));
  return lifted;
}

export function createSearch({ entries, synonyms, kinds }: SearchIndex): Search {
  const matcher = createMatcher(
    entries.map((entry) => searchable(entry, kinds[entry.kind][1])),
    synonyms,
  );
  const cache = new Map<string, readonly string[]>();

  function keysOf(text: string): readonly string[] {
    const keys = cache.get(text) ?? [...new Set(matcher.keysOf(text))];
    cache.set(text, keys);
    return keys;
  }

  const countIn = (text: string, { keys }: Match): number =>
    keysOf(text).filter((key) => keys.has(key)).length;

  /** How much of one of its names the query spells out, from 0 to 1. */
  function named({ kind, title, names = [], text = '' }: Entry, match: Match): number {
    const notes = kind === 'row' ? text.split(' · ').slice(1) : [];
    const shares = [title, ...names, ...notes].map(
      (name) => countIn(name, match) / (keysOf(name).length || 1),
    );
    return Math.max(...shares);
  }

  /** Whether the query asks for this very entry: by a whole name, or a named row with its table. */
  function isAskedFor(entry: Entry, match: Match, typed: readonly string[]): boolean {
    const { kind, title, names = [], text = '' } = entry;
    if (!match.whole) return false;
    if (kind === 'row') return match.words > 1 && countIn(text.split(' · ')[0] ?? '', match) > 0;
    return [title, ...names]
      .map(keysOf)
      .some((keys) => keys.length === typed.length && keys.every((key) => typed.includes(key)));
  }

  function scoreOf(entry: Entry, match: Match, query: string, typed: readonly string[]): number {
    const share = named(entry, match);
    // Its table answers a query that does not name the row.
    if (entry.kind === 'row' && !share) return 0;
    const [asked, other] = entry.kind === 'row' ? [1.4, match.words > 1 ? 0.7 : 1] : [1.8, 1];
    const aim = isAskedFor(entry, match, typed) ? asked : other;
    // `E` and `e`, or `Δ` and `δ`, are different symbols.
    const sameCase = entry.code?.split(' ').includes(query.trim()) ? 1.5 : 1;
    return match.score * match.coverage ** 3 * (1 + share) * aim * sameCase * RANK[entry.kind][0];
  }

  /** The section with most of the words, unless the lesson's title has as many. */
  function sectionFor(entry: Entry, match: Match): Section | undefined {
    const inTitle = [entry.title, ...(entry.names ?? [])].map((name) => countIn(name, match));
    if (Math.max(...inTitle) >= match.words) return undefined;
    let best: Section | undefined;
    let most = 1.5 * Math.max(...inTitle);
    for (const section of entry.sections ?? []) {
      const count = countIn(section[2], match) + countIn(section[0], match) / 2;
      if (count > most) [best, most] = [section, count];
    }
    return best;
  }

  return (query) => {
    const typed = [...new Set(matcher.keysOf(query.slice(0, MAX_QUERY_LENGTH)))];
    const scored = matcher
      .match(query)
      .flatMap((match) => {
        const entry = entries[match.id];
        return entry ? { entry, match, score: scoreOf(entry, match, query, typed) } : [];
      })
      .sort((a, b) => b.score - a.score);
    const least = (scored[0]?.score ?? 0) * FAINTEST;
    const taught = scored.slice(0, 3).map(({ entry }) => entry.lesson);
    const seen = new Map<Kind, number>();
    const hits = scored
      .filter(
        ({ entry, score }) =>
          score > (entry.kind === 'lesson' && taught.includes(entry.lesson) ? 0 : least),
      )
      .map(({ entry, match, score }) => {
        const before = seen.get(entry.kind) ?? 0;
        seen.set(entry.kind, before + 1);
        return { entry, match, score: score * RANK[entry.kind][1] ** Math.min(before, 4) };
      })
      .sort((a, b) => b.score - a.score)
      .map(({ entry, match }): Hit => {
        const [heading, anchor] = sectionFor(entry, match) ?? [];
        return anchor
          ? { entry, heading, href: `${entry.href}#${anchor}` }
          : { entry, href: entry.href };
      });
    return withLessonNearTop(hits).slice(0, MOST_HITS);
  };
}
