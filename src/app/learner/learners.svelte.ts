import { TreeringError } from '../../base/errors.ts';
import {
  addLearner,
  chooseLearner,
  isSameName,
  listLearners,
  loadLearners,
  onLearnersChange,
  renameLearner,
  tidyName,
  type Learner,
} from '../../library/learners.ts';
import { isSameVisit, prolongVisit } from '../../library/page/visit.ts';
import { hasUnsharedWork, learnersWithWork } from '../../library/page/who-has-work.ts';
import { message } from '../../messages/messages.ts';
import { settings } from '../settings/settings.svelte.ts';
import { labelAmong } from './label.ts';

/** The device's learners, as state that a component can show. */
class Learners {
  all = $state.raw(listLearners());
  readonly current = $derived(this.all[0] as Learner);
  /** The name to show, which tells namesakes apart. Empty where they have none. */
  readonly label = $derived(labelAmong(this.current, this.all));
  /** For `{#key}`: it changes only when another learner comes. */
  readonly id = $derived(this.current.id);
  /** Whether `current` is known to be the one who is looking. A class's pages ask until it is. */
  isConfirmed = $state(false);
  #withWork = $state.raw<ReadonlySet<string>>(new Set());
  /** Those who can be chosen. A device begins with one who has neither a name nor any work. */
  readonly known = $derived(this.all.filter(({ id, name }) => name || this.#withWork.has(id)));

  /** Before the page is drawn. Where storage fails, storing the work says so. */
  async start(): Promise<void> {
    onLearnersChange((isChosenHere) => {
      this.all = listLearners();
      if (isChosenHere) this.#confirm(true);
    });
    // A tab that was asleep may have missed the news.
    addEventListener('focus', () => void loadLearners().catch(() => {}));
    document.addEventListener('visibilitychange', () => {
      if (document.hidden) this.#confirm(this.isConfirmed);
      else void this.#beginVisit();
    });
    // Before a device could be shared, a learner's name was one of the settings.
    const isNamedInSettings = settings.name && (await hasUnsharedWork().catch(() => false));
    await loadLearners(isNamedInSettings ? settings.name : '').catch(() => {});
    await this.#beginVisit();
  }

  /** Brings `known` and `hasWork` up to date. */
  async lookAtWork(): Promise<void> {
    this.#withWork = await learnersWithWork().catch(() => this.#withWork);
  }

  get hasWork(): boolean {
    return this.#withWork.has(this.id);
  }

  /** Goes on as the learner of that name, who may be new. */
  async startAs(typed: string): Promise<void> {
    const name = tidyName(typed);
    await this.lookAtWork();
    const [namesake, second] = this.all.filter((each) => isSameName(each.name, name));
    if (second) {
      throw new TreeringError(
        'not-included',
        message('More than one learner here is called {name}.', { name }),
        message('Press your own name in the list of learners, or type a longer name.'),
      );
    }
    const unused = this.all.find((each) => !this.known.includes(each));
    if (!namesake && unused) await renameLearner(unused.id, name);
    await chooseLearner((namesake ?? unused ?? (await addLearner(name))).id);
  }

  /** Whether someone else on this device has that name. */
  isTaken(name: string): boolean {
    return this.all.slice(1).some((each) => each.name && isSameName(each.name, name));
  }

  async #beginVisit(): Promise<void> {
    await this.lookAtWork();
    this.#confirm(isSameVisit() || this.known.length === 0);
  }

  #confirm(isConfirmed: boolean): void {
    this.isConfirmed = isConfirmed;
    if (isConfirmed) prolongVisit();
  }
}

export const learners = new Learners();
