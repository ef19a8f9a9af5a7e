import type { Locator, Replay } from './actions.ts';
import type { PageClock } from './page-clock.ts';
import { perform } from './perform.ts';

/** Two rings, so that one of them shows on any background. */
const RINGS = 'outline: 3px dashed #c2185b; outline-offset: -3px; box-shadow: inset 0 0 0 3px #fff';

function mark({ selector, nth }: Locator): void {
  const element = document.querySelectorAll<HTMLElement>(selector)[nth];
  if (!element) return;
  element.style.cssText += `; ${RINGS}`;
  element.setAttribute('data-marked', '');
  // `scrollIntoView` would move the reader's page too.
  scrollBy(0, element.getBoundingClientRect().top - innerHeight / 3);
}

/** Brings a page to the moment at which Check found it wrong, and lets it go on from there. */
export async function replay({ actions, marked }: Replay, clock: PageClock): Promise<void> {
  for (const action of actions) await perform(action, clock);
  if (marked) mark(marked);
  clock.release();
}
