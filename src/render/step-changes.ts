import { diffFile, type FileDiff } from '../diff/file-diff.ts';
import { findMoves, type FileMoves } from '../diff/moves.ts';
import { isNotebook } from '../diff/notebook.ts';
import { changedFiles } from '../diff/renames.ts';
import type { Change } from '../diff/tree-diff.ts';
import { prefetchFiles } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { message, type Message } from '../messages/messages.ts';
import { isMarkdown, withoutChecks } from '../outline/check-blocks.ts';
import type { NumberedStep } from '../outline/outline.ts';
import { findAddedText, type AddedText } from './diff/added-text.ts';
import { fileListHtml } from './diff/file-list.ts';
import { shownDiff } from './diff/hidden-checks.ts';
import { shownFiles, type ShownFile } from './diff/shown-files.ts';
import { remarkHtml } from './file-frame.ts';
import { fileHtml, foldedSliceHtml, type FileOptions, type SliceControl } from './file-html.ts';
import { fixedFileHtml } from './fixed-html.ts';
import { preloadLanguages } from './languages.ts';
import { wholeProse } from './whole-prose.ts';

/** Once a step's diff has this much HTML or this many files, the rest waits behind a control. */
const MOST_CHARACTERS = 250_000;
const MOST_FILES = 100;
/** How many files' grammars start loading while the files themselves do. */
const FILES_AHEAD = 3;

/** HTML for a control that brings in the fragment `key`. */
export type Control = (key: string, label: Message) => string;

export interface ChangesOptions {
  control: Control;
  /** The level of the step's heading. */
  headingLevel: number;
  /** Text that is appended to a Markdown file stays a diff like any other. */
  onlyDiffs?: boolean;
}

/** The files that a step changes, and their diffs as HTML. */
export class StepChanges {
  readonly #objects: ObjectStore;
  readonly #step: NumberedStep;
  readonly #options: ChangesOptions;
  readonly #diffs = new WeakMap<Change, FileDiff>();
  readonly #shownDiffs = new WeakMap<Change, FileDiff>();
  #all?: Promise<Change[]>;
  #candidates?: Promise<ShownFile[]>;
  #shownFiles?: Promise<ShownFile[]>;
  #addedText?: Promise<AddedText | null>;
  #moves?: Promise<Map<FileDiff, FileMoves>>;

  constructor(objects: ObjectStore, step: NumberedStep, options: ChangesOptions) {
    this.#objects = objects;
    this.#step = step;
    this.#options = options;
  }

  /** In the order of their paths. */
  all(): Promise<Change[]> {
    this.#all ??= changedFiles(this.#objects, this.#step.before, this.#step.after, {
      isNextLesson: this.#step.folder !== undefined,
    });
    return this.#all;
  }

  /** The changed files that are still there afterwards, in the order in which they are shown. */
  async kept(): Promise<Change[]> {
    return (await this.#shown()).map(({ change }) => change).filter(({ after }) => after);
  }

  async diff(change: Change): Promise<FileDiff> {
    const diff = this.#diffs.get(change) ?? (await diffFile(this.#objects, change));
    this.#diffs.set(change, diff);
    return diff;
  }

  /**
   * What the step appends to a Markdown file, without checks. Null if the step's prose already
   * comes from a file.
   */
  async addedText(): Promise<AddedText | null> {
    const added = await this.addedWithChecks();
    const text = withoutChecks(added?.text ?? '');
    return added && text.trim() ? { ...added, text } : null;
  }

  /** As `addedText`, with the author's checks left in. */
  async addedWithChecks(): Promise<AddedText | null> {
    if (this.#step.proseSource || this.#options.onlyDiffs) return null;
    this.#addedText ??= this.#findAddedText();
    return this.#addedText;
  }

  /** The list of files, and as many of their diffs as a page can bear. */
  async html(): Promise<string> {
    const { html, next } = await this.#page(0);
    // Without JavaScript, an entry for a later file leads as far as this page goes.
    const target = (index: number): string => this.#idOf(Math.min(index, next - 1));
    return fileListHtml(await this.#shown(), { target, isFixed: false }) + html;
  }

  /** With no controls. */
  async fixedHtml(): Promise<string> {
    const files = await this.#shown();
    let html = fileListHtml(files, { target: (index) => this.#idOf(index), isFixed: true });
    for (const [index, file] of files.slice(0, MOST_FILES).entries()) {
      const options = { ...(await this.#optionsOf(file, index)), mostSlices: 1 };
      html += await fixedFileHtml(await this.#shownDiff(file.change), options);
    }
    const left = files.length - MOST_FILES;
    if (left <= 0) return html;
    return (
      html +
      remarkHtml(
        message(
          '{left, plural, one {# more changed file} other {# more changed files}} left out here.',
          { left },
        ),
      )
    );
  }

  /** A key is `files-<first file>` or `rows-<file>-<slice>`. */
  async fragment(key: string): Promise<string> {
    const [kind, place, slice] = key.split('-');
    const index = Number(place);
    if (kind === 'files') return (await this.#page(index)).html;
    const file = (await this.#shown())[index];
    if (!file) return '';
    return foldedSliceHtml(
      await this.#shownDiff(file.change),
      Number(slice),
      this.#sliceControl(index),
      await this.#optionsOf(file, index),
    );
  }

  async #page(first: number): Promise<{ html: string; next: number }> {
    const files = await this.#shown();
    await this.#prefetch(files.slice(first));
    let html = '';
    let next = first;
    for (const file of files.slice(first, first + MOST_FILES)) {
      if (html.length > MOST_CHARACTERS) break;
      const options = await this.#optionsOf(file, next);
      html += await fileHtml(await this.#shownDiff(file.change), this.#sliceControl(next), options);
      next++;
    }
    const label = message(
      'Show more files ({n, plural, one {# more file} other {# more files}} changed)',
      { n: files.length - next },
    );
    if (next < files.length) html += this.#options.control(`files-${next}`, label);
    return { html, next };
  }

  #prefetch(files: readonly ShownFile[]): Promise<void> {
    const changes = files.slice(0, MOST_FILES).map(({ change }) => change);
    preloadLanguages(changes.slice(0, FILES_AHEAD).map(({ path }) => path));
    return prefetchFiles(
      this.#objects,
      changes.flatMap(({ before, after }) => [before, after]),
    );
  }

  async #shownDiff(change: Change): Promise<FileDiff> {
    const diff = this.#shownDiffs.get(change) ?? shownDiff(await this.diff(change));
    this.#shownDiffs.set(change, diff);
    return diff;
  }

  async #listed(): Promise<ShownFile[]> {
    const changes = await this.all();
    this.#candidates ??= shownFiles(this.#objects, this.#step, changes);
    return this.#candidates;
  }

  #shown(): Promise<ShownFile[]> {
    this.#shownFiles ??= this.#withoutThoseOfChecks().catch((error) => {
      // A file that could not be fetched may be there next time.
      this.#shownFiles = undefined;
      throw error;
    });
    return this.#shownFiles;
  }

  /** A file in which only the author's checks change has nothing to show. */
  async #withoutThoseOfChecks(): Promise<ShownFile[]> {
    const files = await this.#listed();
    const texts = files
      .slice(0, MOST_FILES)
      .filter(
        ({ change }) => isMarkdown(change.path) && change.before?.path === change.after?.path,
      );
    if (texts.length > 0) await this.#prefetch(files);
    const hidden = new Set<ShownFile>();
    for (const file of texts) {
      const { edits } = await this.diff(file.change);
      if (edits?.length && !(await this.#shownDiff(file.change)).edits?.length) hidden.add(file);
    }
    return files.filter((file) => !hidden.has(file));
  }

  async #optionsOf(file: ShownFile, index: number): Promise<FileOptions> {
    const { path } = file.change;
    const added = await this.addedText();
    this.#moves ??= this.#findMoves();
    const place = { headingLevel: this.#options.headingLevel, tree: this.#step.after, file: path };
    return {
      id: this.#idOf(index),
      foldReason: added?.path === path ? shownAbove(added) : file.foldReason,
      isHandWritten: file.isHandWritten,
      moves: (await this.#moves).get(await this.#shownDiff(file.change)),
      cellProse: (text) => wholeProse(this.#objects, { ...place, text, key: this.#step.number }),
    };
  }

  async #findAddedText(): Promise<AddedText | null> {
    const files = await this.#listed();
    await this.#prefetch(files);
    return findAddedText(files, (change) => this.diff(change));
  }

  async #findMoves(): Promise<Map<FileDiff, FileMoves>> {
    const diffs: FileDiff[] = [];
    for (const { change, role } of (await this.#shown()).slice(0, MOST_FILES)) {
      const isRead = role !== 'media' && role !== 'generated' && role !== 'vendored';
      if (isRead && !isNotebook(change.path)) diffs.push(await this.#shownDiff(change));
    }
    return findMoves(diffs);
  }

  #idOf(file: number): string {
    return `file-${this.#step.number}-${file + 1}`;
  }

  #sliceControl(file: number): SliceControl {
    return (slice, label) => this.#options.control(`rows-${file}-${slice}`, label);
  }
}

function shownAbove({ changesMore }: AddedText): Message {
  return changesMore
    ? message('the text that it gains is shown above. Some of its earlier lines change too')
    : message('the text that it gains is shown above');
}
