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
  /**
   * Makes it "find the wrong line": the options are the lines of a solution. `wrong` holds the sound
   * lines in order, and `right`, the faulty one, stands after this many of them.
   */
  readonly faultyLine?: number;
  /** Makes it "tap the spans to load": every load pattern is an option, named by its `loaded`. */
  readonly beam?: {
    readonly spans: readonly number[];
    /** The place in question, in metres from the left end. */
    readonly at: number;
  };
}

export interface Answer {
  readonly text: Bilingual;
  /** Why it is right, or the slip that leads to it. */
  readonly why: Bilingual;
  /** In a question with a `beam`: whether each span carries live load. */
  readonly loaded?: readonly boolean[];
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
  /** A calculator that shows it, with the inputs to open it on. A matter of wording has none. */
  readonly tool?: { readonly id: string; readonly inputs?: Readonly<Record<string, unknown>> };
}
