import { terms } from '../collections.ts';
import type { Term } from '../types.ts';
import basicTerms from './basic-terms.ts';

/** The lessons' terms, and the words that the course takes as known unless a lesson defines them. */
export const allTerms: readonly (Term & { readonly lesson?: string })[] = [
  ...terms.all,
  ...basicTerms.filter(
    (basic) => !terms.all.some(({ id, name }) => id === basic.id || name.en === basic.name.en),
  ),
];

/** Each term's names, as phrases that mean the same. */
export const synonyms: readonly (readonly string[])[] = allTerms.map(({ name, also = [] }) => [
  name.ar,
  name.en,
  ...also,
]);
