import { wordsOf } from './fold.ts';
import { STOP_WORDS, TEX_COMMANDS } from './stop-words.ts';
import type { Vocabulary } from './vocabulary.ts';

/** Anything typed past these limits is left unread. */
export const MAX_QUERY_LENGTH = 200;
const MAX_WORDS = 12;

const WEIGHT = { reversed: 0.9, synonym: 0.7, completion: 0.6, slip: 0.6, longer: 0.2 };

/** One way to understand a run of the query's words: as all of these keys together. */
export interface Sense {
  readonly from: number;
  readonly length: number;
  readonly keys: readonly string[];
  readonly weight: number;
}

/** Phrases that mean the same, each as its keys. */
export type Synonyms = readonly (readonly (readonly string[])[])[];

export function queryWords(query: string): string[] {
  const words = wordsOf(query.slice(0, MAX_QUERY_LENGTH));
  const telling = words.filter((word) => !STOP_WORDS.has(word));
  return (telling.length ? telling : words).slice(0, MAX_WORDS);
}

/** A table's or a clause's number is read in either direction, and is often typed with a point. */
function numberForms(word: string): [string, number][] {
  const parts = word.split(/[-.]/);
  return [
    [word, 1],
    [parts.join('-'), WEIGHT.reversed],
    [parts.reverse().join('-'), WEIGHT.reversed ** 2],
  ];
}

function wordForms(
  word: string,
  vocabulary: Vocabulary,
  { isLast, doubt }: { isLast: boolean; doubt: boolean },
): [string, number][] {
  if (/^\d/.test(word)) return numberForms(word);
  const key = vocabulary.find(word);
  const forms: [string, number][] = key ? [[key, 1]] : [];
  if (TEX_COMMANDS.has(word)) return forms;
  const add = (keys: string[], weight: number): void => {
    for (const other of keys) if (other !== key) forms.push([other, weight]);
  };
  if (!key && word.length > 1) add(vocabulary.completions(word), WEIGHT.completion);
  else if (isLast && word.length > 2) add(vocabulary.completions(word), WEIGHT.longer);
  if (!key || doubt) add(vocabulary.neighbours(word), key ? WEIGHT.longer : WEIGHT.slip);
  return forms;
}

/** Two words that the text has as one: `K h`, or `6 2` for Table 6-2. */
function joinedSenses(words: readonly string[], vocabulary: Vocabulary): Sense[] {
  return words.slice(1).flatMap((second, from) => {
    const first = words[from] ?? '';
    const key = vocabulary.find(first + second);
    const forms: [string, number][] = /^\d+ \d+$/.test(`${first} ${second}`)
      ? numberForms(`${first}-${second}`)
      : key && key !== vocabulary.find(first)
        ? [[key, 1]]
        : [];
    return forms.map(([form, weight]) => ({ from, length: 2, keys: [form], weight: 2 * weight }));
  });
}

function synonymSenses(single: readonly Sense[], synonyms: Synonyms): Sense[] {
  const likely = single.filter(({ weight }) => weight > WEIGHT.longer);
  const standsAt = (key: string, at: number): boolean =>
    likely.some(({ from, keys }) => from === at && keys[0] === key);
  return likely.flatMap(({ from, keys: [first], weight }) =>
    synonyms.flatMap((phrases) =>
      phrases
        .filter((typed) => typed[0] === first && typed.every((key, at) => standsAt(key, from + at)))
        .flatMap(({ length }) =>
          phrases.map((keys) => ({
            from,
            length,
            keys,
            // A longer phrase is no better a match for having more words to score with.
            weight: WEIGHT.synonym * weight * Math.min(1, length / keys.length),
          })),
        ),
    ),
  );
}

/** Every way to understand the words. With `doubt`, even a word that exists may be a slip for another. */
export function sensesOf(
  words: readonly string[],
  vocabulary: Vocabulary,
  synonyms: Synonyms,
  doubt: boolean,
): Sense[] {
  const single = words.flatMap((word, from) =>
    wordForms(word, vocabulary, { isLast: from === words.length - 1, doubt }).map(
      ([key, weight]) => ({ from, length: 1, keys: [key], weight }),
    ),
  );
  return [...single, ...joinedSenses(words, vocabulary), ...synonymSenses(single, synonyms)];
}
