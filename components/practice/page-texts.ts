import { generators } from '#core/problems/catalogue.ts';
import { drawGivens, workOut } from '#core/problems/generator.ts';
import { catalogues } from '#src/i18n/catalogue.ts';
import type { Catalogue, Language } from '#src/i18n/language.ts';

/* Picks the texts that a page sends to the browser. For build-time code only. */

const everything: Catalogue = Object.assign({}, ...Object.values(catalogues));
const familyOf = (key: string): string => key.replace(/\..*/, '');

/** Every `key` within a value: those of its messages and variables. */
export function keysIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  const own = 'key' in value && typeof value.key === 'string' ? [value.key] : [];
  return [...own, ...Object.values(value).flatMap(keysIn)];
}

const SAMPLED_SEEDS = 60;
let working: { keys: Set<string>; tables: Set<string> } | undefined;

/** The calculators' texts that problems use. The generators' tests check it against more seeds. */
function isInWorking(key: string): boolean {
  if (!working) {
    const sheets = generators.flatMap((source) =>
      Array.from({ length: SAMPLED_SEEDS }, (_, seed) =>
        workOut(source, drawGivens(source, seed), {}),
      ),
    );
    const tables = [...new Set(sheets.flatMap((sheet) => [...sheet.tables]))];
    const steps = sheets.flatMap(({ parts }) => parts.flatMap((part) => part.steps));
    working = {
      keys: new Set(
        keysIn([steps.map(({ label }) => label), tables.map(({ columns }) => columns)]),
      ),
      tables: new Set(tables.map(({ id }) => id)),
    };
  }
  return working.keys.has(key) || working.tables.has(familyOf(key));
}

function pick(lang: Language, wanted: (key: string) => boolean): Record<string, string> {
  return Object.fromEntries(
    Object.entries(everything).flatMap(([key, text]) => (wanted(key) ? [[key, text[lang]]] : [])),
  );
}

const SHARED = ['part', 'practice', 'storage'];

/** For the pages that pose and mark problems. */
export function problemTexts(lang: Language, page: 'practice' | 'exam'): Record<string, string> {
  const own = Object.entries(catalogues).flatMap(([path, catalogue]) =>
    path.includes('/practice/') ? Object.keys(catalogue).map(familyOf) : [],
  );
  const unused = ['progress', page === 'exam' ? 'question' : 'exam'];
  const whole = new Set([...SHARED, ...own].filter((family) => !unused.includes(family)));
  return pick(lang, (key) => whole.has(familyOf(key)) || isInWorking(key));
}

export function progressTexts(lang: Language): Record<string, string> {
  return pick(
    lang,
    (key) => [...SHARED, 'progress'].includes(familyOf(key)) || /^problem\..*\.title$/.test(key),
  );
}
