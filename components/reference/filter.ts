import { createMatcher, type Matcher } from '#src/search/matcher.ts';

/*
 * Filters a reference page with the matching that search uses. An entry is a `[data-entry]`, whose
 * value holds words that find it without being shown. A `[data-group]` goes when all its entries
 * do; its own value and its `[data-context]` count for each of them. A group with no entries, such
 * as a list of contents, shows only while nothing is typed.
 */

const bar = document.querySelector<HTMLElement>('.filter');
const field = document.querySelector<HTMLInputElement>('[data-filter]');
const all = (selector: string): HTMLElement[] => [
  ...document.querySelectorAll<HTMLElement>(`.reference ${selector}`),
];
const entries = all('[data-entry]');
let matcher: Matcher | undefined;

/** The words that a reader sees in it. A formula's markup holds its TeX. */
function textOf(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : '';
  if (node.matches('.tex, var, .rule-links, .reading-links, .lesson-link')) return ' ';
  return ` ${[...node.childNodes].map(textOf).join('')} `;
}

function contextOf(entry: Element): string {
  const group = entry.parentElement?.closest<HTMLElement>('[data-group]');
  if (!group) return '';
  const heading = group.querySelector(':scope > [data-context]');
  return `${group.dataset.group} ${heading ? textOf(heading) : ''} ${contextOf(group)}`;
}

function matching(query: string): Set<HTMLElement | undefined> {
  matcher ??= createMatcher(
    entries.map((entry) => ({
      code: entry.dataset.entry,
      name: textOf(entry),
      context: contextOf(entry),
    })),
    (bar?.dataset.synonyms ?? '').split('\n').map((group) => group.split('|')),
  );
  return new Set(matcher.match(query).flatMap(({ id, whole }) => (whole ? entries[id] : [])));
}

function hasShownRow(heading: Element): boolean {
  const next = heading.nextElementSibling;
  return !!next && !next.matches('.group') && (!next.matches('.filtered') || hasShownRow(next));
}

function apply(query: string): void {
  // One letter matches next to nothing, and the page would empty at the first key.
  const active = /\S.*\S|[^\sء-ي]/.test(query);
  const shown = active ? matching(query) : new Set(entries);
  const hide = (element: Element, hidden: boolean): boolean =>
    element.classList.toggle('filtered', active && hidden);
  for (const entry of entries) hide(entry, !shown.has(entry));
  for (const group of all('[data-group]'))
    hide(group, !group.querySelector('[data-entry]:not(.filtered)'));
  for (const heading of all('tr.group')) hide(heading, !hasShownRow(heading));

  const some = bar?.querySelector<HTMLElement>('[data-some]');
  const none = bar?.querySelector<HTMLElement>('[data-none]');
  const link = none?.querySelector('a');
  if (!some || !none || !link) return;
  some.textContent = (active && shown.size ? (some.dataset.some ?? '') : '')
    .replace('{shown}', String(shown.size))
    .replace('{all}', String(entries.length));
  none.hidden = shown.size > 0;
  link.search = String(new URLSearchParams({ q: query }));
}

field?.addEventListener('input', () => {
  apply(field.value);
  const top = document.querySelector('.reference');
  if (top && top.getBoundingClientRect().top < 0) top.scrollIntoView();
});

// A link may lead to an entry that the filter has hidden.
addEventListener('hashchange', () => {
  const target = document.getElementById(location.hash.slice(1));
  if (!field || !target?.closest('.filtered')) return;
  apply((field.value = ''));
  target.scrollIntoView();
});

if (field?.value) apply(field.value);
