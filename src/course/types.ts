import type { Params } from '#core/calc/message.ts';
import type { Source } from '#core/calc/source.ts';
import type { Bilingual } from '#src/i18n/language.ts';

/** A concept question. Options are shown in an order drawn from the id, so write the right one first. */
export interface Question {
  readonly id: string;
  readonly prompt: Bilingual;
  /** For the `{parameters}` of its texts. Take results from a calculator; never type them. */
  readonly values?: Params;
  readonly right: Answer;
  readonly wrong: readonly Answer[];
}

export interface Answer {
  readonly text: Bilingual;
  /** Why it is right, or the slip that leads to it. */
  readonly why: Bilingual;
}

export interface Term {
  readonly id: string;
  /** The Syrian term and the English one. */
  readonly name: Bilingual;
  /** What other Arab countries call it, and plurals that differ from the singular's letters. */
  readonly also?: readonly string[];
  /** TeX. */
  readonly symbol?: string;
  readonly definition: Bilingual;
}

/** A place where the course differs from a source, or has to interpret it. */
export interface Reading {
  readonly id: string;
  readonly source: Source;
  readonly title: Bilingual;
  readonly printed: Bilingual;
  readonly used: Bilingual;
  readonly why: Bilingual;
  readonly values?: Params;
  /** A calculator that shows it, with the inputs to open it on. */
  readonly tool: { readonly id: string; readonly inputs?: Readonly<Record<string, unknown>> };
}
