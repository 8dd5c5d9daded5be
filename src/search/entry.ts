/* The index file's shape. It ships with the code that reads it, so it is not a stored format. */

export const KINDS = [
  'lesson',
  'table',
  'row',
  'formula',
  'term',
  'symbol',
  'tool',
  'reading',
  'page',
] as const;

export type Kind = (typeof KINDS)[number];

/** A lesson's heading, its anchor, and the distinct words under it. */
export type Section = readonly [heading: string, anchor: string, words: string];

/** Texts that are shown are plain, but for subscripts, which are marked `K_{h}`. */
export interface Entry {
  readonly kind: Kind;
  /** From the language's home page. */
  readonly href: string;
  readonly title: string;
  /** Shown under the title, and searched. */
  readonly text?: string;
  /** A row's values or a formula, each with its form in kgf units if that differs. */
  readonly values?: readonly (readonly [si: string, kgf?: string])[];
  /** The slug of the lesson that teaches it. */
  readonly lesson?: string;
  /** Other names for it, searched like the title. */
  readonly names?: readonly string[];
  /** Its symbols and numbers. */
  readonly code?: string;
  /** Words for what it is about. */
  readonly about?: string;
  readonly sections?: readonly Section[];
}

export interface SearchIndex {
  readonly entries: readonly Entry[];
  /** Groups of phrases that mean the same. */
  readonly synonyms: readonly (readonly string[])[];
  /** Each kind's label, and the words by which a reader asks for that kind. */
  readonly kinds: Readonly<Record<Kind, readonly [label: string, words: string]>>;
}
