import { openShelf, retryNow, saveEdition } from '#src/offline/download.ts';
import { pageLanguage, partOf, say } from './offline-text.ts';

type State = 'idle' | 'saving' | 'paused' | 'saved';

/** Runs the markup of `SaveOffline.astro`. */
export async function controlSaving(section: Element): Promise<void> {
  const button = partOf<HTMLButtonElement>(section, '[data-save-offline]');
  const remove = partOf(section, '[data-remove-offline]');
  const bar = partOf<HTMLProgressElement>(section, 'progress');
  const isSupported = 'serviceWorker' in navigator && 'caches' in window && !import.meta.env.DEV;
  let running = false;

  function show(state: State, trouble?: 'dropped' | 'full' | 'unavailable'): void {
    button.dataset.state = state;
    partOf(button, 'span').textContent = say(state);
    partOf(section, '[role="status"]').textContent = trouble ? say(trouble) : '';
    bar.hidden = state === 'idle' || state === 'saved';
    remove.hidden = state !== 'saved';
  }

  async function save(): Promise<void> {
    running = true;
    show('saving');
    const outcome = await saveEdition(pageLanguage, (progress) => {
      if (progress.state === 'dropped') return show('paused', 'dropped');
      bar.value = progress.share;
      show('saving');
    });
    running = false;
    if (outcome !== 'saved') return show(outcome === 'full' ? 'paused' : 'idle', outcome);
    show('saved');
    // Asks the browser not to clear the copy, or the student's work, when space runs short.
    void navigator.storage.persist?.();
  }

  button.addEventListener('click', () => {
    if (!isSupported) show('idle', 'unavailable');
    else if (running) retryNow();
    else if (button.dataset.state !== 'saved') void save();
  });

  remove.addEventListener('click', async () => {
    await (await openShelf()).remove(pageLanguage);
    show('idle');
    button.focus();
  });

  if (!isSupported || !(await navigator.serviceWorker.getRegistration().catch(() => undefined)))
    return;
  const shelf = await openShelf();
  const [saved, begun] = await Promise.all([
    shelf.saved(pageLanguage),
    shelf.isBegun(pageLanguage),
  ]);
  if (!running && (saved || begun)) show(saved ? 'saved' : 'paused');
}
