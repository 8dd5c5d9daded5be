import type { ShowHits } from './search-hits.ts';

/* Every page carries this file, so the engine and the index come only when a box starts. */

interface Hooks {
  onInput?(query: string): void;
  onSubmit(query: string): void;
}

/** Fetches the engine and the index side by side. */
async function load(home: string): Promise<ShowHits> {
  const [{ hitList }, response] = await Promise.all([
    import('./search-hits.ts'),
    fetch(`${home}search-index.json`),
  ]);
  if (!response.ok) throw new Error(`The search index answered ${response.status}`);
  return hitList(await response.json(), home);
}

export function openSearchPage(box: HTMLElement, query: string): void {
  location.assign(`${box.dataset.home}search/?${new URLSearchParams({ q: query })}`);
}

/** Makes a `SearchBox.astro` answer as its field is typed in. */
export function startSearchBox(box: HTMLElement, { onInput, onSubmit }: Hooks): void {
  const field = box.querySelector('input');
  const list = box.querySelector('ol');
  const count = box.querySelector('[data-count]');
  if (!field || !list || !count) return;
  let showHits: ShowHits | undefined;
  let loading: Promise<void> | undefined;
  let failed = false;

  const show = (): void => {
    const query = field.value.trim();
    const found = showHits?.(query, list);
    count.textContent = String(found ?? '');
    const answer = found === undefined ? 'loading' : found ? 'found' : 'none';
    box.dataset.state = failed ? 'failed' : query ? answer : 'empty';
  };

  const update = (): void => {
    failed = false;
    loading ??= load(box.dataset.home ?? '')
      .then(
        (loaded) => void (showHits = loaded),
        () => void ([failed, loading] = [true, undefined]),
      )
      .then(show);
    show();
  };

  field.addEventListener('input', () => {
    onInput?.(field.value);
    update();
  });
  box.addEventListener('submit', (event) => {
    event.preventDefault();
    onSubmit(field.value);
  });
  box.addEventListener('click', ({ target }) => {
    const { example, retry } = (target as Element).closest('button')?.dataset ?? {};
    // A browser remembers a script that failed until the page is loaded again.
    if (retry !== undefined) openSearchPage(box, field.value);
    if (!example) return;
    field.value = example;
    field.focus();
    field.dispatchEvent(new Event('input'));
  });
  box.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const stops = [field, ...list.querySelectorAll('a')];
    stops[stops.findIndex((stop) => stop === event.target) + step]?.focus();
  });
  update();
}
