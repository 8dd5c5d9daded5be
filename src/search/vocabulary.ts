import SearchableMap from 'minisearch/SearchableMap';
import { wordsOf } from './fold.ts';
import { SAME_WORDS } from './same-words.ts';
import { bareForms, isArabic, stem, withoutArticle } from './stem.ts';

const MOST_COMPLETIONS = 12;
const sameWords = SAME_WORDS.map(wordsOf);
const listed = sameWords.flatMap((words) =>
  words.map((word) => [word, stem(words[0] ?? word)] as const),
);
/** A listed word keeps its own group; its other forms join the first group that has their stem. */
const heads = new Map([
  ...listed.map(([word, key]) => [stem(word), key] as const).reverse(),
  ...listed,
]);

/** What the index stores for a word without its particles. Equivalent words share one key. */
function keyOfBare(word: string): string {
  return heads.get(word) ?? heads.get(stem(word)) ?? stem(word);
}

/** The word with each pair of neighbouring letters exchanged. */
function swaps(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** The words of a body of text, and the ways from a typed word to their keys. All words are folded. */
export class Vocabulary {
  readonly #keys = new Map<string, string>();
  readonly #known: ReadonlySet<string>;
  readonly #spellings = new SearchableMap<string>();

  constructor(words: Iterable<string>) {
    const all = new Set([...words, ...sameWords.flat()]);
    const stems = new Set([...all].map(stem));
    // A word that is seen after the article starts with its own letters.
    const nouns = new Set(heads.keys());
    for (const word of all) if (/^ال../.test(word)) nouns.add(stem(word.slice(2)));

    for (const word of all) {
      const forms = bareForms(word);
      const isWhole = (form: string): boolean => form === word || form.length > 2;
      const bare =
        forms.find((form) => nouns.has(stem(form)) && (isWhole(form) || /^.?.?ل/.test(word))) ??
        forms.slice(1).find((form) => form.length > 2 && stems.has(stem(form))) ??
        withoutArticle(word);
      const key = keyOfBare(bare);
      this.#keys.set(word, key);
      this.#spellings.set(bare, key);
      if (isArabic(bare)) this.#spellings.set(`ال${bare}`, key);
    }
    this.#known = new Set(this.#keys.values());
  }

  /** The key of a word of the text. */
  keyOf(word: string): string {
    return this.#keys.get(word) ?? keyOfBare(withoutArticle(word));
  }

  /** The key that a typed word has, whatever its particles and endings, if the text has it. */
  find(word: string): string | undefined {
    return (
      this.#keys.get(word) ??
      bareForms(word)
        .map(keyOfBare)
        .find((key) => this.#known.has(key))
    );
  }

  /** The keys of the shortest words that start with this one. */
  completions(start: string): string[] {
    const found = [...new Set([start, withoutArticle(start)])]
      .flatMap((form) => [...this.#spellings.atPrefix(form).entries()])
      .sort(([a], [b]) => a.length - b.length);
    return [...new Set(found.map(([, key]) => key))].slice(0, MOST_COMPLETIONS);
  }

  /** The keys of words that are one slip away: a letter wrong, missing, extra or out of turn. */
  neighbours(word: string): string[] {
    const shortest = isArabic(word) ? 3 : 4;
    const keys = bareForms(word)
      .filter((form) => form === word || form.length > shortest || form === withoutArticle(word))
      .filter((form) => form.length >= shortest && !/\d/.test(form))
      .flatMap((form) => [
        ...[...this.#spellings.fuzzyGet(form, 1).values()].map(([key]) => key),
        ...swaps(form).flatMap((swapped) => this.#spellings.get(swapped) ?? []),
      ]);
    return [...new Set(keys)];
  }
}
