import { classroom } from '../classroom/classroom.svelte.ts';
import { received } from '../classroom/received.svelte.ts';
import { router } from '../routing/router.svelte.ts';
import { language } from './language.svelte.ts';

/** The language of the open lesson's class, or else of the first class on the start page. */
function languageOfClass(): string | undefined {
  const { repo } = router.address;
  const own = received.all.find(({ lessons }) =>
    lessons.some((each) => each.address.repo === repo),
  );
  return own ? own.language : (classroom.listing.language ?? received.all[0]?.language);
}

/** The app is drawn after this, so that it never shows in another language first. */
export async function loadFirstLanguage(): Promise<void> {
  language.ofClass = languageOfClass;
  await Promise.all([classroom.load(), received.load()]);
  await (router.address.repo || router.address.view ? language.loadWhole() : language.load());
  // Whatever the visitor does next may need more words than the start page has.
  for (const type of ['pointerdown', 'keydown', 'dragenter'])
    addEventListener(type, () => void language.loadWhole(), { once: true });
}
