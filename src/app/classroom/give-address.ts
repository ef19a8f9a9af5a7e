import { router } from '../routing/router.svelte.ts';

export const GIVE_VIEW = 'give';
export const PICK_VIEW = 'pick';

/** The page where the open lesson is given to a class. */
export function giveHref(): string {
  return router.href({ view: GIVE_VIEW, draft: '' });
}
