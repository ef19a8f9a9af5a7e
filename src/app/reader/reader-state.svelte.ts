import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { toProblem, type Problem } from '../../base/errors.ts';
import type { Mode } from '../../library/work.ts';
import {
  stepName,
  type ContentsEntry,
  type ReaderStep,
  type TutorialSource,
} from '../../render/tutorial.ts';
import { doneSteps } from './done-steps.ts';
import {
  formatPlace,
  parsePlace,
  placeAt,
  sectionsAbove,
  toggled,
  topOf,
  unfolded,
  type Place,
} from './place.ts';
import { Progress } from './progress.svelte.ts';
import { followMovedStep, noteStep } from './step-address.ts';
import { Windowed } from './windowed.svelte.ts';

const STEPS_AT_ONCE = 50;
export const ABOUT = '#about';

export type Panel =
  { kind: 'result' } | { kind: Mode } | { kind: 'source'; path?: string; line?: number };

/** One reader's state: where they are, and the steps loaded for that place. */
export class ReaderState {
  readonly source: TutorialSource;
  readonly progress: Progress;
  readonly #sections: number;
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
  panel = $state.raw<Panel | null>(null);
  /** A step that is waiting to be scrolled to. */
  arriving = $state.raw<{ number: string; focus: boolean } | null>(null);
  /** The numbers of the steps that are ticked off. */
  readonly done = $derived.by(() => doneSteps(this.source.contents, this.progress.ticked));
  readonly #index: ReadonlyMap<string, number>;
  #visible = $state.raw<ContentsEntry[]>([]);

  constructor(source: TutorialSource) {
    this.source = source;
    this.progress = new Progress(source);
    this.#index = indexByNumber(source.contents);
    this.#sections = topOf(source.contents.at(-1)?.number ?? '1');
    followMovedStep(source.contents);
    this.followAddress();
  }

  get top(): number {
    return topOf(this.place.current);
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
    const hash = formatPlace(place);
    if (hash !== location.hash) history.pushState(null, '', hash);
    this.#show(place, arrival);
  }

  /** Which page of how many: pages are top-level sections, or single steps when presenting. */
  get position(): { page: number; pages: number } {
    if (this.showsAbout) return { page: 0, pages: this.#sections };
    if (!this.isPresenting) return { page: this.top, pages: this.#sections };
    return {
      page: (this.#index.get(this.place.current) ?? 0) + 1,
      pages: this.source.contents.length,
    };
  }

  /** The first step of a neighbouring page. */
  neighbour(by: 1 | -1): ContentsEntry | undefined {
    if (this.showsAbout) return by === 1 ? this.entry('1') : undefined;
    return this.isPresenting
      ? this.source.contents[this.position.page - 1 + by]
      : this.entry(String(this.top + by));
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
    // The focus would be lost with the step that it is in, or with a button that gets disabled.
    const isLast = [1, this.position.pages].includes(this.position.page + by);
    const losesFocus = document.activeElement?.closest(isLast ? '.steps, .turner' : '.steps');
    if (next) this.go(placeAt(next.number), losesFocus ? 'focus' : 'scroll');
  }

  /** To the next or the previous step, going into sections. */
  advance(by: 1 | -1): void {
    if (this.showsAbout) return this.turn(by);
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
    this.go(placeAt(number, this.place.expanded), 'scroll');
    this.panel = panel;
  }

  /** Loads the steps one by one, so that each is painted in a task of its own; then the neighbours. */
  async load(entries: readonly ContentsEntry[], signal: AbortSignal): Promise<void> {
    const neighbours = [this.neighbour(1), this.neighbour(-1)].filter(
      (entry) => entry !== undefined,
    );
    for (const { number } of [...entries, ...neighbours]) {
      // A failure may have been the network's, so it is tried again.
      const known = untrack(() => this.loaded.get(number));
      if (known && !('code' in known)) continue;
      const step = await this.source.step(number).catch(toProblem);
      if (signal.aborted) return;
      this.loaded.set(number, step);
    }
  }

  #show(asked: Place, arrival: 'stay' | 'scroll' | 'focus'): void {
    const top = topOf(asked.current);
    const { isAlwaysOpen } = this.entry(String(top)) ?? {};
    const place = isAlwaysOpen ? placeAt(asked.current, [...asked.expanded, String(top)]) : asked;
    const isNewSection = top !== this.top || this.#visible.length === 0;
    this.place = place;
    this.here = place.current;
    noteStep(this.entry(place.current));
    this.missing = undefined;
    this.showsAbout = false;
    const start = this.#index.get(String(top));
    this.#visible = unfolded(
      this.source.contents,
      place.expanded,
      start,
      ({ number }) => topOf(number) === top,
    ).filter(({ number }) => !this.isPresenting || number === place.current);
    this.steps.reveal(
      this.#visible.findIndex(({ number }) => number === place.current),
      isNewSection,
    );
    this.arriving =
      arrival === 'stay' ? null : { number: place.current, focus: arrival === 'focus' };
    for (const [number, step] of this.loaded) {
      if (Math.abs(topOf(number) - top) > 1 || (isNewSection && 'code' in step))
        this.loaded.delete(number);
    }
  }
}

function indexByNumber(contents: readonly ContentsEntry[]): ReadonlyMap<string, number> {
  return new Map(contents.map(({ number }, index) => [number, index]));
}
