import { hasArabic, runClass, splitRuns } from '#src/i18n/bidi.ts';
import { createSearch, type Hit } from '#src/search/engine.ts';
import type { SearchIndex } from '#src/search/entry.ts';

/** Fills a list with a query's hits, and returns how many there are. */
export type ShowHits = (query: string, list: HTMLElement) => number;

type Content = Node | string;

function element(tag: string, className: string, ...content: Content[]): HTMLElement {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

/** Lowers each `_{…}` and raises each power that is a plain number. */
const withScripts = (text: string): Content[] =>
  text.split(/(_\{[^}]*\}|\^\d+(?:\.\d+)?)/).map((piece, at) => {
    if (at % 2 === 0) return piece;
    return piece.startsWith('^')
      ? element('sup', '', piece.slice(1))
      : element('sub', '', piece.slice(2, -1));
  });

/** Text with its quantities and symbols kept left to right. */
function isolated(text: string): Content[] {
  if (!hasArabic(text)) return [element('bdi', 'ltr', ...withScripts(text))];
  // Braces would end a run, so runs are measured on a copy with letters in their place.
  let at = 0;
  return splitRuns(text.replace(/[{}]/g, 'x')).map(({ text: { length }, ltr }) => {
    const run = text.slice(at, (at += length));
    return ltr ? element('bdi', runClass(run), ...withScripts(run)) : run;
  });
}

function values(shown: Hit['entry']['values'] = []): Content[] {
  return shown.flatMap(([si, kgf]) =>
    Object.entries(kgf === undefined ? { '': si } : { 'in-si': si, 'in-kgf': kgf })
      .filter(([, text]) => text)
      .flatMap(([system, text]) => [
        element('span', `hit-value ${system}`, ...isolated(text)),
        ' ',
      ]),
  );
}

export function hitList(index: SearchIndex, home: string): ShowHits {
  const search = createSearch(index);

  function item({ entry, href, heading }: Hit): HTMLElement {
    const title = element('b', '', ...isolated(entry.title));
    const link = element(
      'a',
      `hit ${entry.kind}-hit`,
      element('small', '', index.kinds[entry.kind][0]),
      ' ',
      title,
      ' ',
      ...(heading ? [element('span', 'hit-heading', ...isolated(heading)), ' '] : []),
      ...values(entry.values),
      element('span', 'hit-text', ...isolated(entry.text ?? '')),
    );
    link.setAttribute('href', home + href);
    link.dataset.result = entry.kind;
    return element('li', '', link);
  }

  return (query, list) => {
    const hits = search(query);
    list.replaceChildren(...hits.map(item));
    return hits.length;
  };
}
