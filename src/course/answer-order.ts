import type { Answer, Question } from './types.ts';

/** A question's options, with the right one at a place that depends only on the question's id. */
export function answersOf({ id, right, wrong }: Question): Answer[] {
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 65521, 7);
  const place = hash % (wrong.length + 1);
  return [...wrong.slice(0, place), right, ...wrong.slice(place)];
}
