import { provideText } from '#components/kit/text-context.ts';
import type { Language } from '#src/i18n/language.ts';
import type { Translator } from '#src/i18n/translate.ts';
import { createContext } from 'svelte';

export interface OutlineLesson {
  readonly slug: string;
  readonly part: string;
  readonly number: string;
  readonly title: string;
  readonly problems: readonly { id: string; parts: number; crossLesson: boolean }[];
  readonly questions: readonly string[];
}

/** The course in reading order. */
export type Outline = readonly OutlineLesson[];

/** What the build hands to each of the three pages. */
export interface PageProps {
  readonly lang: Language;
  readonly outline: Outline;
  /** Only the texts that the page needs, and only in its language. */
  readonly texts: Readonly<Record<string, string>>;
}

const [getOutline, setOutline] = createContext<Outline>();

export { getOutline };

/** The first line of a page's component. */
export function startPage(props: () => PageProps): { t: Translator; outline: Outline } {
  const { lang, outline, texts } = props();
  const catalogue = Object.entries(texts).map(([key, text]) => [key, { ar: text, en: text }]);
  return {
    t: provideText(() => lang, Object.fromEntries(catalogue)),
    outline: setOutline(outline),
  };
}

export function partsOf(outline: Outline): string[] {
  return [...new Set(outline.map(({ part }) => part))];
}

export function titleOf(outline: Outline, slug: string): string {
  return outline.find((lesson) => lesson.slug === slug)?.title ?? slug;
}

export function problemIn(
  outline: Outline,
  id: string,
): OutlineLesson['problems'][number] | undefined {
  return outline.flatMap(({ problems }) => problems).find((problem) => problem.id === id);
}
