import { onMount } from 'svelte';
import { enterView } from './view.ts';

/** The page's query, for a page that shows several views. Empty until the page is live. */
export class Address {
  #search = $state('');
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- replaced whole, never changed
  readonly query = $derived(new URLSearchParams(this.#search));

  constructor() {
    onMount(() => {
      const read = (): void => void (this.#search = location.search);
      read();
      addEventListener('popstate', read);
      return () => removeEventListener('popstate', read);
    });
  }

  go(search: string): void {
    history.pushState(null, '', location.pathname + search);
    this.#search = search;
    enterView();
  }

  replace(search: string): void {
    history.replaceState(null, '', location.pathname + search);
    this.#search = search;
  }

  /** Follows a link to another view without loading the page again, which would lose unsaved work. */
  readonly follow = (view: HTMLElement): void => {
    view.addEventListener('click', (event) => {
      const link = (event.target as Element).closest('a');
      const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
      if (!link || modified || link.pathname !== location.pathname || link.hash) return;
      event.preventDefault();
      this.go(link.search);
    });
  };
}
