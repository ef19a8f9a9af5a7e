import { abandonTransactions } from '../../library/database.ts';
import { message, type Message } from '../../messages/messages.ts';

/** Safari, and every browser on an iPad or iPhone. Their habits cannot be tested for. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}

/** WebKit freezes a page for its Back button in mid-transaction, and the next page would stay blank. */
export function releaseStorageOnLeaving(): void {
  if (!isWebKit()) return;
  addEventListener('pagehide', ({ persisted }) => {
    if (persisted) abandonTransactions();
  });
}

/** An app on the Home Screen or in the Dock is spared. */
export function forgetsAfterAWeek(): boolean {
  return isWebKit() && !matchMedia('(display-mode: standalone)').matches;
}

export function isFramed(): boolean {
  return window.self !== window.top;
}

/** WebKit keeps what a frame on another site's page stores only until the browser is closed. */
export function forgetsAfterTheVisit(): boolean {
  return isWebKit() && [...location.ancestorOrigins].some((origin) => origin !== location.origin);
}

/** What to say where `forgetsAfterAWeek`. */
export function whenItForgets(): Message {
  return forgetsAfterTheVisit()
    ? message('Inside another site’s page, this browser keeps your work only for this visit.')
    : message('This browser may delete your work after seven days without a visit here.');
}
