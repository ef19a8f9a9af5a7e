import {
  listLearners,
  loadLearners,
  onLearnersChange,
  type Learner,
} from '../../library/learners.ts';
import { hasOldWork } from '../../library/page/migrate-work.ts';
import { settings } from '../settings/settings.svelte.ts';

/** The device's learners, as state that a component can show. */
class Learners {
  all = $state.raw(listLearners());
  readonly current = $derived(this.all[0] as Learner);

  /** Before the page is drawn. Where storage fails, storing the work says so. */
  async start(): Promise<void> {
    onLearnersChange(() => (this.all = listLearners()));
    // A tab that was asleep may have missed the news.
    addEventListener('focus', () => void loadLearners().catch(() => {}));
    // Up to format 2, a learner's name was one of the settings.
    const isNamedInSettings = settings.name && (await hasOldWork().catch(() => false));
    await loadLearners(isNamedInSettings ? settings.name : '').catch(() => {});
  }
}

export const learners = new Learners();
