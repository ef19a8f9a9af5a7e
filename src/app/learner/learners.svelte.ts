import {
  addLearner,
  arrivalOf,
  chooseLearner,
  isSameName,
  listLearners,
  loadLearners,
  onLearnersChange,
  removeLearner,
  renameLearner,
  type Learner,
} from '../../library/learners.ts';
import { endVisit, isSameVisit, prolongVisit } from '../../library/page/visit.ts';
import { hasUnsharedWork, learnersWithWork } from '../../library/page/who-has-work.ts';
import { deleteWorkBy, forgetSights } from '../../library/tutorial-work.ts';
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
  /** Whether they have to answer before a class's lesson opens, since it could show someone else's work. */
  mustSayWho = $state(false);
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

  /** Those of that name, as they came to this device. */
  called(name: string): Learner[] {
    return this.all
      .filter((each) => each.name && isSameName(each.name, name))
      .sort((a, b) => arrivalOf(a.id) - arrivalOf(b.id));
  }

  /** Goes on as someone who has not been here, even if another learner has that name. */
  async startAsNew(name: string): Promise<void> {
    await this.lookAtWork();
    const unused = this.all.find((each) => !this.known.includes(each));
    // Namesakes are numbered as they came, so the newest must come last.
    if (!unused || this.called(name).length > 0) return chooseLearner((await addLearner(name)).id);
    await renameLearner(unused.id, name);
    await chooseLearner(unused.id);
  }

  /** Whether someone else on this device has that name. */
  isTaken(name: string): boolean {
    return this.called(name).some(({ id }) => id !== this.id);
  }

  /** With all their work. Whoever is here next is asked who they are. */
  async remove(id: string): Promise<void> {
    await deleteWorkBy(id);
    await removeLearner(id);
    endVisit();
    await this.#beginVisit();
  }

  async #beginVisit(): Promise<void> {
    await this.lookAtWork();
    const isNew = !isSameVisit();
    // Whoever only looked at the steps left no name, so the next to come takes their place.
    if (isNew && !this.known.includes(this.current)) await forgetSights(this.id).catch(() => {});
    this.mustSayWho = isNew && this.#withWork.size > 0;
    this.#confirm(!isNew || this.known.length === 0);
  }

  #confirm(isConfirmed: boolean): void {
    this.isConfirmed = isConfirmed;
    if (!isConfirmed) return;
    this.mustSayWho = false;
    prolongVisit();
  }
}

export const learners = new Learners();
