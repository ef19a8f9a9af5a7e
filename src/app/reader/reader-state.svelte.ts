import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { toProblem, type Problem } from '../../base/errors.ts';
import { answerTo, type Exercise } from '../../exercise/exercise.ts';
import { ShownAnswers } from '../../exercise/shown-answers.ts';
import type { Steps } from '../../exercise/stored-work.ts';
import { readSpot } from '../../library/page/spots.ts';
import type { Mode } from '../../library/work.ts';
import {
  stepName,
  type ContentsEntry,
  type ReaderStep,
  type TutorialSource,
} from '../../render/tutorial.ts';
import { withoutDiffs } from '../learner/without-diffs.ts';
import { doneSteps } from './done-steps.ts';
import {
  formatPlace,
  pagesOf,
  parsePlace,
  placeAt,
  sectionsAbove,
  toggled,
  topOf,
  unfolded,
  type Place,
} from './place.ts';
import type { DiffPlace } from './point-in-diff.ts';
import { Progress } from './progress.svelte.ts';
import { followMovedStep, leaveOthersStep, note, noted } from './step-address.ts';
import { Windowed } from './windowed.svelte.ts';

const STEPS_AT_ONCE = 50;
export const ABOUT = '#about';

export type Panel =
  | { kind: 'result' }
  | { kind: Mode }
  // `focused` names the control that led here from another step, and keeps the focus.
  | { kind: 'source'; path?: string; line?: number; focused?: 'earlier' | 'later' | 'list' };

const DESK: Panel = { kind: 'do' };

/** The reader's state for one learner: where they are, and the steps loaded for that place. */
export class ReaderState {
  readonly source: TutorialSource;
  /**
   * Whose work is read and written. It never changes, so a late write cannot land in another
   * learner's work.
   */
  readonly own: Required<Steps>;
  readonly progress: Progress;
  /** Records which answers the learner has seen. Null unless the teacher chose answers on request. */
  readonly shownAnswers: ShownAnswers | null;
  readonly #pages: readonly ContentsEntry[][];
  readonly loaded = new SvelteMap<string, ReaderStep | Problem>();
  readonly steps = new Windowed(() => this.#visible, STEPS_AT_ONCE);
  place = $state.raw(placeAt('1'));
  /** The step on the screen, which scrolling can move away from the one in the address. */
  here = $state('1');
  missing = $state<string | undefined>();
  /** Whether About stands in for the steps. */
  showsAbout = $state(false);
  /** For a projector: one step at a time. */
  isPresenting = $state(false);
  /** Exercise mode: one step at a time, each at the desk. */
  isExercising = $state(false);
  /** Whether this is a learner's hand-in, which is only read. */
  isHandIn = false;
  /** Whether it shows one step inside another site's page, and never leaves that step. */
  readonly isEmbedded: boolean;
  /** An embedded exercise runs nothing until it is asked to: a running page could take the focus. */
  hasStarted = $state(false);
  /** What the desk has open. */
  exercise = $state.raw<Exercise | null>(null);
  /** In exercise mode, the file that a link in the prose asked for. The learner's own copy opens. */
  linkedFile = $state.raw<{ path?: string } | null>(null);
  #panel = $state.raw<Panel | null>(null);
  /** A step that is waiting to be scrolled to, and the element that it is to take the focus from. */
  arriving = $state.raw<{ number: string; focusFrom: Element | null } | null>(null);
  /** The place in a diff to point at, once that step has loaded. */
  pointing: DiffPlace | null = null;
  /** The numbers of the steps that are ticked off. */
  readonly done = $derived.by(() => doneSteps(this.source.contents, this.progress.ticked));
  readonly #index: ReadonlyMap<string, number>;
  #visible = $state.raw<ContentsEntry[]>([]);

  constructor(source: TutorialSource, learner: string, isExercising: boolean, embedded?: string) {
    this.source = source;
    this.isEmbedded = embedded !== undefined;
    this.own = { tutorial: source.tutorial, contents: source.contents, learner };
    this.progress = new Progress(source, this.own);
    const { answers, snapshots } = source;
    this.shownAnswers =
      answers === 'request' && snapshots ? new ShownAnswers(source, snapshots, this.own) : null;
    this.isExercising = isExercising;
    // A reload must not show the answer to someone who was writing it.
    if (noted().isAtDesk) this.#panel = DESK;
    this.#index = indexByNumber(source.contents);
    this.#pages = pagesOf(source.contents);
    if (embedded !== undefined) {
      this.#show(placeAt(embedded), 'stay');
      return;
    }
    leaveOthersStep(learner, readSpot(source.tutorial, learner));
    followMovedStep(source.contents);
    this.followAddress();
  }

  get panel(): Panel | null {
    if (!this.isExercising || this.#panel?.kind === 'result') return this.#panel;
    if (this.awaitsStart) return null;
    return !this.showsAbout && this.#hasTask(this.place.current) ? DESK : null;
  }

  get awaitsStart(): boolean {
    const isWaiting = this.isEmbedded && this.isExercising && !this.hasStarted;
    return isWaiting && this.#hasTask(this.place.current);
  }

  set panel(panel: Panel | null) {
    this.#panel = panel;
  }

  /** Whether a page is a single step, and not one of `pagesOf`. */
  get isStepwise(): boolean {
    return this.isPresenting || this.isExercising || this.isEmbedded;
  }

  setExercising(wanted: boolean): void {
    if (wanted === this.isExercising) return;
    this.isExercising = wanted;
    this.#panel = null;
    this.followAddress();
  }

  /** The number of the first step on the page. */
  get opening(): string {
    const { current } = this.place;
    return this.isStepwise ? current : (this.#pages[this.#pageOf(current)]?.[0]?.number ?? current);
  }

  entry(number: string): ContentsEntry | undefined {
    return this.source.contents[this.#index.get(number) ?? -1];
  }

  get isWriting(): boolean {
    return this.panel?.kind === 'try' || this.panel?.kind === 'do';
  }

  nameOf(number: string): string {
    return stepName(this.entry(number) ?? { label: number, title: '' });
  }

  followAddress = (): void => {
    const { place, missing } = parsePlace(location.hash, (number) => this.#index.has(number));
    this.#show(place, 'scroll');
    this.missing = missing;
    this.showsAbout = location.hash === ABOUT;
  };

  showAbout(): void {
    if (location.hash !== ABOUT) history.pushState(null, '', ABOUT);
    this.panel = null;
    this.followAddress();
  }

  go(place: Place, arrival: 'stay' | 'scroll' | 'focus' = 'scroll'): void {
    if (this.isEmbedded) return;
    const hash = formatPlace(place);
    if (hash !== location.hash) history.pushState(null, '', hash);
    this.#show(place, arrival);
  }

  /** Which page of how many. */
  get position(): { page: number; pages: number } {
    const { length } = this.#pages;
    if (this.showsAbout) return { page: 0, pages: length };
    if (!this.isStepwise) return { page: this.#pageOf(this.place.current) + 1, pages: length };
    const pages = this.source.contents.filter(
      (entry) => !this.isExercising || !isPassedOver(entry) || entry.number === this.place.current,
    );
    const index = pages.findIndex(({ number }) => number === this.place.current);
    return { page: index + 1, pages: pages.length };
  }

  /** The first step of a neighbouring page. */
  neighbour(by: 1 | -1): ContentsEntry | undefined {
    if (this.isEmbedded) return undefined;
    if (this.showsAbout) return by === 1 ? this.entry('1') : undefined;
    if (!this.isStepwise) return this.#pages[this.#pageOf(this.place.current) + by]?.[0];
    const { contents } = this.source;
    let index = (this.#index.get(this.place.current) ?? 0) + by;
    while (this.isExercising && isPassedOver(contents[index])) index += by;
    return contents[index];
  }

  /** The sections that the page is in, and in exercise mode the step that has its answer. */
  get context(): { above: ContentsEntry[]; answer?: ContentsEntry } {
    const { current } = this.place;
    const above = sectionsAbove(this.opening).flatMap((number) => this.entry(number) ?? []);
    if (!this.isExercising) return { above: this.isStepwise ? [] : above };
    const answer = this.#answerTo(current);
    return {
      above,
      answer: answer?.finishesTemplate && answer.number !== current ? answer : undefined,
    };
  }

  /** A step's prose as HTML, without its diffs. Empty until the step is loaded. */
  proseOf(number: string): string {
    const step = this.loaded.get(number);
    return step && 'intro' in step ? withoutDiffs(step.intro, true) : '';
  }

  /** In exercise mode, a template and its answer are one step. */
  tick(number: string, isDone: boolean): void {
    const answer = this.isExercising ? this.#answerTo(number) : undefined;
    this.progress.tick(number, isDone);
    if (answer && answer.number !== number) this.progress.tick(answer.number, isDone);
  }

  present(wanted: boolean): void {
    if (wanted === this.isPresenting) return;
    this.isPresenting = wanted;
    this.go(placeAt(this.here), 'focus');
    // Where the full screen is refused, the large type still helps.
    const change = wanted
      ? document.documentElement.requestFullscreen?.()
      : document.fullscreenElement && document.exitFullscreen();
    change?.catch(() => {});
  }

  turn(by: 1 | -1): void {
    const next = this.neighbour(by);
    // Move the focus to the new step if it would be lost: it is in the old step, or on a button
    // about to be disabled.
    const isLast = [1, this.position.pages].includes(this.position.page + by);
    const losesFocus = document.activeElement?.closest(isLast ? '.steps, .turner' : '.steps');
    if (next) this.go(placeAt(next.number), losesFocus ? 'focus' : 'scroll');
  }

  /** To the next or the previous step, going into sections. */
  advance(by: 1 | -1): void {
    if (this.showsAbout || this.isExercising) return this.turn(by);
    const next = this.source.contents[(this.#index.get(this.here) ?? 0) + by];
    if (next) this.go(placeAt(next.number, this.place.expanded), 'focus');
  }

  /** Expands the current section, or folds the nearest one that is expanded. */
  expand(wanted: boolean): void {
    const current = this.here;
    const { expanded } = this.place;
    const section = wanted || expanded.has(current) ? current : sectionsAbove(current).at(-1);
    if (section && this.entry(section)?.size && expanded.has(section) !== wanted) {
      this.go(toggled(this.place, section));
    }
  }

  openPanel(number: string, panel: Panel): void {
    if (this.isExercising && panel.kind === 'source') {
      this.#panel = null;
      this.hasStarted = true;
      this.linkedFile = { path: panel.path };
      return;
    }
    this.go(placeAt(number, this.place.expanded), 'scroll');
    this.panel = panel;
  }

  /** Loads the steps one by one, so that each is painted in a task of its own; then the neighbours. */
  async load(entries: readonly ContentsEntry[], signal: AbortSignal): Promise<void> {
    const neighbours = [this.neighbour(1), this.neighbour(-1)].filter(
      (entry) => entry !== undefined,
    );
    for (const { number } of [...entries, ...neighbours]) {
      // Skip a loaded step, but retry a failed one, since the network may be back.
      const known = untrack(() => this.loaded.get(number));
      if (known && !('code' in known)) continue;
      const step = await this.source.step(number).catch(toProblem);
      if (signal.aborted) return;
      this.loaded.set(number, step);
    }
  }

  #pageOf(number: string): number {
    const index = this.#index.get(number) ?? 0;
    return this.#pages.findLastIndex(
      ([first]) => (this.#index.get(first?.number ?? '') ?? 0) <= index,
    );
  }

  #answerTo(number: string): ContentsEntry | undefined {
    const index = this.#index.get(number);
    return index === undefined ? undefined : answerTo(this.source.contents, index);
  }

  /**
   * Whether a step gives the learner something to do. Assumed while it loads, so that the desk
   * stays open.
   */
  #hasTask(number: string): boolean {
    const entry = this.entry(number);
    const step = this.loaded.get(number);
    if (!entry) return false;
    if (!step || 'code' in step) return entry.size === 0;
    if (step.checks?.some(({ question }) => question)) return true;
    const isTemplate = this.#answerTo(number) !== entry;
    return entry.size === 0 && (isTemplate || step.changed.length > 0);
  }

  #show(asked: Place, arrival: 'stay' | 'scroll' | 'focus'): void {
    if (this.isExercising && isOnlyWrapper(this.entry(asked.current)))
      return this.#show(placeAt(`${asked.current}.1`), arrival);
    const top = topOf(asked.current);
    const at = this.#pageOf(asked.current);
    const page = this.#pages[at] ?? [];
    const headings = page.slice(
      0,
      page.findIndex((entry) => !isOnlyWrapper(entry)),
    );
    const place = placeAt(asked.current, [
      ...asked.expanded,
      ...headings.map((each) => each.number),
    ]);
    const isNewPage = at !== this.#pageOf(this.place.current) || this.#visible.length === 0;
    this.place = place;
    if (this.isExercising) this.#panel = null;
    this.here = place.current;
    note({ step: this.entry(place.current)?.id, learner: this.own.learner });
    this.missing = undefined;
    this.showsAbout = false;
    this.#visible = unfolded(page, place.expanded).filter(
      ({ number }) => !this.isStepwise || number === place.current,
    );
    this.steps.reveal(
      this.#visible.findIndex(({ number }) => number === place.current),
      isNewPage,
    );
    const focusFrom = arrival === 'focus' ? document.activeElement : null;
    this.arriving = arrival === 'stay' ? null : { number: place.current, focusFrom };
    for (const [number, step] of this.loaded) {
      if (Math.abs(topOf(number) - top) > 1 || (isNewPage && 'code' in step))
        this.loaded.delete(number);
    }
  }
}

/** A lesson that is made of a start and its answer has no page of its own in exercise mode. */
function isOnlyWrapper(entry: ContentsEntry | undefined): boolean {
  return Boolean(entry?.isAlwaysOpen && entry.size > 0);
}

/** Whether exercise mode skips this step. An answer belongs to the exercise before it. */
function isPassedOver(entry: ContentsEntry | undefined): boolean {
  return Boolean(entry?.isSolution || entry?.finishesTemplate) || isOnlyWrapper(entry);
}

function indexByNumber(contents: readonly ContentsEntry[]): ReadonlyMap<string, number> {
  return new Map(contents.map(({ number }, index) => [number, index]));
}
