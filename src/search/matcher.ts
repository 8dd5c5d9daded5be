import MiniSearch from 'minisearch';
import { wordsOf } from './fold.ts';
import { queryWords, sensesOf, type Synonyms } from './query.ts';
import { STOP_WORDS } from './stop-words.ts';
import { Vocabulary } from './vocabulary.ts';

const BOOST = { name: 4, code: 5, context: 1.6, body: 0.8 };
const FIELDS = Object.keys(BOOST) as Field[];
type Field = keyof typeof BOOST;

/** Plain text, by how much a match in it says. `code` holds symbols and numbers. */
export type Searchable = Readonly<Partial<Record<Field, string>>>;

export interface Match {
  /** The document's place in the list. */
  readonly id: number;
  readonly score: number;
  /** The share of the query's words that it has, leaving out words that no document has. */
  readonly coverage: number;
  /** Whether it has every word of the query. */
  readonly whole: boolean;
  /** How many words of the query it has. */
  readonly words: number;
  /** The keys by which it matched. */
  readonly keys: ReadonlySet<string>;
}

export interface Matcher {
  match(query: string): Match[];
  keysOf(text: string): string[];
}

const isTelling = (word: string): boolean => !STOP_WORDS.has(word);

/** Matches queries against documents. `phrases` are groups of expressions that mean the same. */
export function createMatcher(
  documents: readonly Searchable[],
  phrases: readonly (readonly string[])[],
): Matcher {
  const split = documents.map((document) =>
    FIELDS.map((field) => {
      const words = wordsOf(document[field] ?? '');
      return field === 'code' ? words : words.filter(isTelling);
    }),
  );
  const vocabulary = new Vocabulary([...split.flat(2), ...phrases.flat().flatMap(wordsOf)]);
  const keyOf = (word: string): string => vocabulary.keyOf(word);
  const keysOf = (text: string): string[] => wordsOf(text).filter(isTelling).map(keyOf);
  const synonyms: Synonyms = phrases.map((group) => group.map(keysOf).filter((keys) => keys[0]));

  const index = new MiniSearch({
    fields: FIELDS,
    tokenize: (keys) => keys.split(' '),
    processTerm: (key) => key,
    searchOptions: { boost: BOOST, combineWith: 'AND', bm25: { k: 1.2, b: 0.3, d: 0.5 } },
  });
  index.addAll(
    split.map((fields, id) => ({
      id,
      ...Object.fromEntries(
        FIELDS.map((field, at) => [field, fields[at]?.map(keyOf).join(' ') || undefined]),
      ),
    })),
  );

  /** A document scores for each word of the query by the best sense in which it has that word. */
  function matchWords(words: readonly string[], doubt: boolean): Match[] {
    const found = new Map<number, { scores: number[]; keys: Set<string> }>();
    const present = new Set<number>();
    for (const { from, length, keys, weight } of sensesOf(words, vocabulary, synonyms, doubt)) {
      for (const { id, score, queryTerms } of index.search(keys.join(' '))) {
        const entry = found.get(id) ?? { scores: words.map(() => 0), keys: new Set() };
        found.set(id, entry);
        // MiniSearch multiplies a score by the number of terms; coverage does that job here.
        const share = (weight * score) / queryTerms.length / length;
        for (let at = from; at < from + length; at++) {
          entry.scores[at] = Math.max(entry.scores[at] ?? 0, share);
          present.add(at);
        }
        for (const key of keys) entry.keys.add(key);
      }
    }
    return [...found].map(([id, { scores, keys }]) => ({
      id,
      keys,
      score: scores.reduce((sum, score) => sum + score),
      coverage: scores.filter(Boolean).length / present.size,
      words: scores.filter(Boolean).length,
      whole: scores.every(Boolean),
    }));
  }

  return {
    keysOf,
    match(query) {
      const words = queryWords(query);
      const matches = matchWords(words, false);
      return matches.some(({ whole }) => whole) ? matches : matchWords(words, true);
    },
  };
}
