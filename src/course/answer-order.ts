import type { Answer, Question } from './types.ts';

/** A question's options, with the right one at its line, or else at a place drawn from the id. */
export function answersOf({ id, right, wrong, faultyLine }: Question): Answer[] {
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65521, 7);
  const place = faultyLine ?? hash % (wrong.length + 1);
  return [...wrong.slice(0, place), right, ...wrong.slice(place)];
}
