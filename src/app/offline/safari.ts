import { message } from '../../messages/messages.ts';

/** Safari, and every browser on an iPad or iPhone. Their habits cannot be tested for. */
export function isWebKit(): boolean {
  return navigator.vendor.startsWith('Apple');
}

/** An app on the Home Screen or in the Dock is spared. */
export function forgetsAfterAWeek(): boolean {
  return isWebKit() && !matchMedia('(display-mode: standalone)').matches;
}

export const A_WEEK = message(
  'This browser may delete your work after seven days without a visit here.',
);
