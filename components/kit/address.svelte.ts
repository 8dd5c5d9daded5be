import { onMount } from 'svelte';
import type { Session } from './session.svelte.ts';

/** Safari refuses more than about three history changes a second, sustained. */
const PAUSE_MS = 350;

/** Opens the session with the page's address, then keeps the address up to date. */
export function keepInAddress(session: Session): void {
  let written: string | undefined;
  let pause: ReturnType<typeof setTimeout> | undefined = $state();

  function write(): void {
    pause = undefined;
    if (session.query === written) return;
    written = session.query;
    history.replaceState(history.state, '', written + location.hash);
    pause = setTimeout(write, PAUSE_MS);
  }

  onMount(() => {
    const typedAlready = Object.keys(session.drafts).length > 0;
    session.load(location.search);
    written = typedAlready ? '' : session.query;
    return () => clearTimeout(pause);
  });

  $effect(() => {
    if (!pause && session.query !== written) write();
  });
}
