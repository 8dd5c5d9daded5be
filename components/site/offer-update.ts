import { retryNow, saveEdition } from '#src/offline/download.ts';
import { megabytes } from '#src/offline/edition.ts';
import { findUpdate } from '#src/offline/update.ts';
import { partOf, say } from './offline-text.ts';

const DECLINED = 'mizan.update-declined';

const MARKUP = `<p role="status"></p><progress value="0" hidden></progress>
<div class="buttons"><button type="button" class="primary" data-update></button><button type="button" data-later></button></div>`;

function wasDeclined(): boolean {
  try {
    return sessionStorage.getItem(DECLINED) !== null;
  } catch {
    return false;
  }
}

/** If a saved edition is out of date, offers the new one. Nothing is downloaded until the reader agrees. */
export async function offerUpdate(): Promise<void> {
  if (wasDeclined() || document.querySelector('.update-offer')) return;
  const { languages, bytes } = await findUpdate();
  if (!languages.length) return;

  const offer = Object.assign(document.createElement('div'), {
    className: 'update-offer not-content',
    innerHTML: MARKUP,
  });
  const status = partOf(offer, 'p');
  const bar = partOf<HTMLProgressElement>(offer, 'progress');
  const update = partOf(offer, '[data-update]');
  const later = partOf(offer, '[data-later]');
  status.textContent = say('offer');
  bar.setAttribute('aria-label', say('progress'));
  update.textContent = `${say('update')} \u2066(${megabytes(bytes)})\u2069`;
  later.textContent = say('later');

  later.addEventListener('click', () => {
    offer.remove();
    try {
      sessionStorage.setItem(DECLINED, '');
    } catch {
      // The offer then returns on the next page.
    }
  });

  update.addEventListener('click', async () => {
    if (!bar.hidden) return retryNow();
    bar.hidden = false;
    for (const lang of languages) {
      const outcome = await saveEdition(lang, (progress) => {
        status.textContent = say(progress.state);
        if (progress.state === 'saving') bar.value = progress.share;
      });
      if (outcome === 'saved') continue;
      status.textContent = say(outcome);
      bar.hidden = true;
      return;
    }
    if (offer.isConnected) location.reload();
  });

  document.body.append(offer);
}
