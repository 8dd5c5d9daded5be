import { openSearchPage, startSearchBox } from './search-box.ts';

let dialog: HTMLDialogElement | undefined;

function createDialog(): HTMLDialogElement | undefined {
  const template = document.querySelector<HTMLTemplateElement>('[data-search-dialog]');
  const made = template?.content.querySelector('dialog');
  const box = made?.querySelector<HTMLElement>('.search-box');
  if (!made || !box) return undefined;
  document.body.append(made);
  made.addEventListener('click', ({ target }) => {
    // A hit may be an anchor of this very page, which would stay behind the dialog.
    if (target === made || (target as Element).closest('[data-close], a')) made.close();
  });
  // Left to itself, a search field takes Escape to clear what was typed.
  made.addEventListener('keydown', (event) => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    made.close();
  });
  startSearchBox(box, {
    onSubmit: (query) => openSearchPage(box, query),
  });
  return made;
}

function openSearch(event: Event): void {
  event.preventDefault();
  const onPage = document.querySelector('main .search-box');
  if (!onPage) (dialog ??= createDialog())?.showModal();
  const field = (onPage ?? dialog)?.querySelector('input');
  field?.focus();
  field?.select();
}

document.querySelector<HTMLElement>('[data-open-search]')?.addEventListener('click', (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.shiftKey) openSearch(event);
});

// By the key's place as well as its letter, so that both work on an Arabic layout.
document.addEventListener('keydown', (event) => {
  const { code, key, target, altKey, shiftKey } = event;
  const held = event.ctrlKey || event.metaKey;
  const typing = target instanceof Element && target.closest('input, textarea, select');
  const slash = key === '/' || (code === 'Slash' && !shiftKey);
  if (!altKey && (held ? code === 'KeyK' : slash && !typing)) openSearch(event);
});
