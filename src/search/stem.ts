/* Light stemming of folded words: enough to join a word's everyday forms, and no search for roots. */

const ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=..)/;
const ARABIC_ENDING = /(?<=...)(?:تها|تين|تان|ته|ها|هم|ات|ان|ين|[هيا])$/;
const ENGLISH_ENDING = /(?<=...)(?:ing|ity|ed|e)$/;

export function isArabic(word: string): boolean {
  return /^[ا-ي]/.test(word);
}

export function withoutArticle(word: string): string {
  return word.replace(ARTICLE, '');
}

/**
 * The word, then what is left as each possible particle comes off. Letters alone cannot tell
 * the particle of «بحمولة» from the first letter of «بيتون»: the vocabulary chooses among these.
 */
export function bareForms(word: string): string[] {
  const forms = [
    word,
    withoutArticle(word),
    // «للاذقية»: the word's own lam has merged with the article's.
    word.replace(/^[وف]?لل(?=..)/, 'ل'),
    word.replace(/^[وفبلك](?=..)/, ''),
    word.replace(/^[وف][بلك](?=..)/, ''),
  ];
  return [...new Set(forms)];
}

export function stem(word: string): string {
  if (!isArabic(word)) {
    return word
      .replace(/(?<=..)ies$/, 'y')
      .replace(/(?<=..[^su])s$/, '')
      .replace(ENGLISH_ENDING, '')
      .replace(/(?<=..)([lpt])\1$/, '$1');
  }
  const shorter = word.replace(/^(..)ات$/, '$1ه').replace(ARABIC_ENDING, '');
  return shorter === word ? word : stem(shorter);
}
