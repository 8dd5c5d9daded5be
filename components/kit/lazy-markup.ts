import { languageOf } from '#src/i18n/language.ts';
import kit from '#src/i18n/messages/kit.ts';
import type { Attachment } from 'svelte/attachments';
import { follow } from './follow.ts';

/** Ignores the last digits of numbers, in which JavaScript engines may differ. */
function fingerprint(input: unknown): string {
  const text = JSON.stringify(input, (_, value: unknown) =>
    typeof value === 'number' ? Math.fround(value) : value,
  );
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
}

function markFetching(element: HTMLElement, fetching: boolean): void {
  element.toggleAttribute('data-pending', fetching);
  element.classList.toggle('fetching', fetching);
}

type Render<Input> = (input: Input) => string;

interface LazyMarkup<Input> {
  /**
   * The markup at build time. In the browser it is a space, and hydration keeps what the build wrote;
   * an empty string would make Svelte expect no markup at all.
   */
  built(input: Input): string;
  /** Redraws the element when the input is no longer the one it shows. */
  live(input: Input): Attachment<HTMLElement>;
}

/**
 * Markup made by a heavy library. The build renders it; the browser fetches the library only when
 * the input changes. Until it arrives the old markup is faded and `data-pending`, and if it
 * cannot arrive the old markup goes, because it shows numbers that are no longer true.
 * A redraw is queued to follow if `mayWait` says so, and is otherwise made at once.
 */
export function lazyMarkup<Input>(
  atBuild: Render<Input> | undefined,
  load: () => Promise<Render<Input>>,
  mayWait = (): boolean => false,
): LazyMarkup<Input> {
  let loaded: Render<Input> | undefined;
  const started = new WeakSet<Element>();
  const marked = (render: Render<Input>, input: Input, mark = fingerprint(input)): string =>
    render(input).replace(/^<\w+/, `$& data-shows="${mark}"`);
  const shownBy = (element: Element): string | null | undefined =>
    element.firstElementChild?.getAttribute('data-shows');

  function draw(element: Element, render: Render<Input>, input: Input): void {
    const mark = fingerprint(input);
    if (shownBy(element) !== mark) element.innerHTML = marked(render, input, mark);
  }

  function fetchAndDraw(element: HTMLElement, input: Input): () => void {
    let current = true;
    const settle = (): void => {
      if (current) markFetching(element, false);
      current = false;
    };
    markFetching(element, true);
    load()
      .then(
        (render) => {
          loaded = render;
          if (current) draw(element, render, input);
        },
        () => {
          const lang = languageOf(document.documentElement.lang);
          if (current) element.textContent = kit['widget.notLoaded'][lang];
        },
      )
      .finally(settle);
    return settle;
  }

  return {
    built: (input) => (atBuild ? marked(atBuild, input) : ' '),
    live: (input) => (element) => {
      const render = loaded;
      if (render && started.has(element) && mayWait())
        return follow(() => draw(element, render, input), element);
      started.add(element);
      if (render) draw(element, render, input);
      else if (shownBy(element) !== fingerprint(input)) return fetchAndDraw(element, input);
    },
  };
}
