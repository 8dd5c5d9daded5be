import { createContext } from 'svelte';
import type { Desk } from './desk.svelte.ts';
import type { Form } from './form.ts';
import type { Results } from './results.svelte.ts';

/** Titles in the reader's language, which the build supplies. */
export interface Titles {
  readonly lessons: Readonly<Record<string, string>>;
  /** The calculators of each part of the course, by id. */
  readonly parts: readonly { title: string; tools: Readonly<Record<string, string>> }[];
}

export interface Page {
  readonly form: Form;
  readonly desk: Desk;
  readonly results: Results;
  readonly titles: Titles;
  /** While true, the page is the calculation note, with all its working written out. */
  readonly printing: boolean;
}

export const [getPage, setPage] = createContext<Page>();
