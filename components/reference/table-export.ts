import { toCsv, toTabbed, type Grid } from '#src/course/reference/csv.ts';
import { download } from '#src/storage/download.ts';

/** The older way, for pages served without HTTPS, which have no clipboard API. */
function copyBySelection(text: string): boolean {
  const write = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', write);
  const copied = (document as { execCommand(name: string): boolean }).execCommand('copy');
  document.removeEventListener('copy', write);
  return copied;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return copyBySelection(text);
  }
}

for (const entry of document.querySelectorAll<HTMLElement>('[data-grid]')) {
  const inKgf = (): string | undefined =>
    document.documentElement.dataset.units === 'kgf' ? entry.dataset.gridKgf : undefined;
  const grid = (): Grid => JSON.parse(inKgf() ?? entry.dataset.grid ?? '[]') as Grid;
  const status = entry.querySelector<HTMLElement>('[data-done]');
  const saver = entry.querySelector<HTMLElement>('[data-download]');

  entry.querySelector('[data-copy]')?.addEventListener('click', async () => {
    const copied = await copy(toTabbed(grid()));
    if (status) status.textContent = status.dataset[copied ? 'done' : 'failed'] ?? '';
  });
  saver?.addEventListener('click', () => {
    const name = ['mizan', saver.dataset.download, document.documentElement.lang, inKgf() && 'kgf'];
    download(`${name.filter(Boolean).join('-')}.csv`, toCsv(grid()), 'text/csv;charset=utf-8');
  });
}
