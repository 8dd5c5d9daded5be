/**
 * Lets the arrow keys move among a question's options without choosing one, which Space does.
 * Left to themselves they choose each option that they pass, and only a first answer counts.
 */
export function browseOptions(event: KeyboardEvent): void {
  const { target, key } = event;
  if (!(target instanceof HTMLInputElement) || event.altKey || event.ctrlKey || event.metaKey)
    return;
  const forward = document.dir === 'rtl' ? -1 : 1;
  const step = { ArrowDown: 1, ArrowUp: -1, ArrowRight: forward, ArrowLeft: -forward }[key];
  const options = [...(target.closest('.question')?.querySelectorAll('input') ?? [])];
  if (!step || !options.length) return;
  event.preventDefault();
  options.at((options.indexOf(target) + step) % options.length)?.focus();
}
