import { languageOf } from '#src/i18n/language.ts';
import kit from '#src/i18n/messages/kit.ts';
import type { Attachment } from 'svelte/attachments';
import { nextPaint } from './next-paint.ts';

/** Ignores the last digits of numbers, in which JavaScript engines may differ. */
function fingerprint(input: unknown): string {
  const text = JSON.stringify(input, (_, value: unknown) =>
    typeof value === 'number' ? Math.fround(value) : value,
  );
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return (hash >>> 0).toString(36);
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
 * the input changes. Until it arrives the old markup is marked `data-pending`, and if it cannot
 * arrive the old markup goes, because it shows numbers that are no longer true.
 * With `afterPaint`, a redraw waits one frame, so that results and drawings answer the hand first.
 */
export function lazyMarkup<Input>(
  atBuild: Render<Input> | undefined,
  load: () => Promise<Render<Input>>,
  { afterPaint = false } = {},
): LazyMarkup<Input> {
  let loaded: Render<Input> | undefined;
  const marked = (render: Render<Input>, input: Input): string =>
    render(input).replace(/^<\w+/, `$& data-shows="${fingerprint(input)}"`);

  return {
    built: (input) => (atBuild ? marked(atBuild, input) : ' '),
    live: (input) => (element) => {
      const shown = element.firstElementChild?.getAttribute('data-shows');
      if (shown === fingerprint(input)) return;
      if (loaded && !(afterPaint && shown)) {
        element.innerHTML = marked(loaded, input);
        return;
      }
      let current = true;
      const settle = (): void => {
        current = false;
        delete element.dataset.pending;
      };
      element.dataset.pending = '';
      (loaded ? nextPaint().then(load) : load()).then(
        (render) => {
          loaded = render;
          if (!current) return;
          element.innerHTML = marked(render, input);
          settle();
        },
        () => {
          if (!current) return;
          element.textContent = kit['widget.notLoaded'][languageOf(document.documentElement.lang)];
          settle();
        },
      );
      return settle;
    },
  };
}
