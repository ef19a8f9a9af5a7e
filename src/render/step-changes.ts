import { count } from '../base/words.ts';
import { diffFile, type FileDiff } from '../diff/file-diff.ts';
import { changedFiles } from '../diff/renames.ts';
import type { Change } from '../diff/tree-diff.ts';
import type { ObjectStore } from '../git/object-store.ts';
import type { Step } from '../outline/outline.ts';
import { fileHtml, foldedSliceHtml, type SliceControl } from './file-html.ts';
import { fixedFileHtml } from './fixed-html.ts';

/** Once a step's diff has this much HTML or this many files, the rest waits behind a control. */
const MOST_CHARACTERS = 250_000;
const MOST_FILES = 100;

/** HTML for a control that brings in the fragment `key`. */
export type Control = (key: string, label: string) => string;

/** The files that a step changes, and their diffs as HTML. */
export class StepChanges {
  readonly #objects: ObjectStore;
  readonly #step: Step;
  readonly #control: Control;
  readonly #diffs = new WeakMap<Change, FileDiff>();
  #all?: Promise<Change[]>;

  constructor(objects: ObjectStore, step: Step, control: Control) {
    this.#objects = objects;
    this.#step = step;
    this.#control = control;
  }

  all(): Promise<Change[]> {
    this.#all ??= changedFiles(this.#objects, this.#step.before, this.#step.after);
    return this.#all;
  }

  async diff(change: Change): Promise<FileDiff> {
    const diff = this.#diffs.get(change) ?? (await diffFile(this.#objects, change));
    this.#diffs.set(change, diff);
    return diff;
  }

  /** The files from the `first` on, as many as a page can bear. */
  async html(first = 0): Promise<string> {
    const changes = await this.#shown();
    let html = '';
    let next = first;
    for (const change of changes.slice(first, first + MOST_FILES)) {
      if (html.length > MOST_CHARACTERS) break;
      html += await fileHtml(await this.diff(change), this.#sliceControl(next++));
    }
    const label = `Show more files (${count(changes.length - next, 'more file')} changed)`;
    return next < changes.length ? html + this.#control(`files-${next}`, label) : html;
  }

  /** With no controls. */
  async fixedHtml(): Promise<string> {
    const changes = await this.#shown();
    let html = '';
    for (const change of changes.slice(0, MOST_FILES))
      html += await fixedFileHtml(await this.diff(change), { mostSlices: 1 });
    const left = changes.length - MOST_FILES;
    return left > 0
      ? `${html}<p class="no-changes">${count(left, 'more changed file')} left out here.</p>`
      : html;
  }

  /** A key is `files-<first file>` or `rows-<file>-<slice>`. */
  async fragment(key: string): Promise<string> {
    const [kind, file, slice] = key.split('-');
    if (kind === 'files') return this.html(Number(file));
    const change = (await this.#shown())[Number(file)];
    if (!change) return '';
    return foldedSliceHtml(
      await this.diff(change),
      Number(slice),
      this.#sliceControl(Number(file)),
    );
  }

  async #shown(): Promise<Change[]> {
    const { proseFiles = [] } = this.#step;
    const isProse = ({ path }: Change): boolean =>
      proseFiles.some((each) => (each.endsWith('/') ? path.startsWith(each) : path === each));
    return (await this.all()).filter((change) => !isProse(change));
  }

  #sliceControl(file: number): SliceControl {
    return (slice, label) => this.#control(`rows-${file}-${slice}`, label);
  }
}
