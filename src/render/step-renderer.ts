import { count, formatDay } from '../base/words.ts';
import { diffFile, type FileDiff } from '../diff/file-diff.ts';
import { changedFiles } from '../diff/renames.ts';
import type { Change } from '../diff/tree-diff.ts';
import { findFile } from '../git/files.ts';
import type { ObjectStore } from '../git/object-store.ts';
import { shortId } from '../git/short-id.ts';
import type { FindRepository } from '../library/find-repository.ts';
import { splitTrailers } from '../outline/message.ts';
import type { NumberedStep } from '../outline/outline.ts';
import type { SearchEntry } from '../outline/search.ts';
import { fileHtml, foldedSliceHtml, type SliceControl } from './file-html.ts';
import { fixedFileHtml } from './fixed-html.ts';
import { escapeHtml } from './html.ts';
import { plainTitle, renderMessage } from './markdown.ts';
import { quoteInProse } from './quote.ts';
import { depthOf, UNTITLED, type ContentsEntry, type RenderedStep } from './tutorial.ts';

/** Once a step's diff has this much HTML or this many files, the rest waits behind a control. */
const MOST_CHARACTERS = 250_000;
const MOST_FILES = 100;
const LONGEST_TITLE = 300;
/** A longer message is shown a part at a time. */
const MOST_PROSE = 40_000;

export interface RenderOptions {
  /** The address of a page that holds a fragment, for readers without JavaScript. */
  link?: (key: string) => string;
  /** Lets the prose quote files and diffs. */
  findRepository?: FindRepository;
}

const proseHtml = (body: string): string => body && `<div class="prose" dir="auto">${body}</div>`;

export function contentsEntry({ number, title, commit, steps }: NumberedStep): ContentsEntry {
  const plain = plainTitle(title.slice(0, LONGEST_TITLE)).trim();
  return { number, title: plain || UNTITLED, commit, size: steps.length };
}

export function searchEntry(step: NumberedStep, changes: readonly Change[]): SearchEntry {
  const paths = changes.flatMap(({ path, before }) =>
    before && before.path !== path ? [before.path, path] : path,
  );
  return {
    number: step.number,
    title: contentsEntry(step).title,
    prose: step.isSolution ? '' : step.prose,
    paths,
  };
}

/** One step as HTML, for the app and for every export alike. */
export class StepRenderer {
  readonly #objects: ObjectStore;
  readonly #step: NumberedStep;
  readonly #options: RenderOptions;
  readonly #diffs = new WeakMap<Change, FileDiff>();
  #changes?: Promise<Change[]>;

  constructor(objects: ObjectStore, step: NumberedStep, options: RenderOptions = {}) {
    this.#objects = objects;
    this.#step = step;
    this.#options = options;
  }

  changes(): Promise<Change[]> {
    return (this.#changes ??= changedFiles(this.#objects, this.#step.before, this.#step.after));
  }

  async shownChanges(): Promise<Change[]> {
    const { proseFiles = [] } = this.#step;
    const isProse = ({ path }: Change): boolean =>
      proseFiles.some((each) => (each.endsWith('/') ? path.startsWith(each) : path === each));
    return (await this.changes()).filter((change) => !isProse(change));
  }

  async diff(change: Change): Promise<FileDiff> {
    const diff = this.#diffs.get(change) ?? (await diffFile(this.#objects, change));
    this.#diffs.set(change, diff);
    return diff;
  }

  async render(): Promise<RenderedStep> {
    const { steps, isSolution } = this.#step;
    const changes =
      (await this.#files(0)) ||
      (steps.length > 0 ? '' : '<p class="no-changes">No files change in this step.</p>');
    const asked = async (): Promise<string> =>
      `<details class="solution"><summary>Show the solution</summary>${proseHtml((await this.#message(0)).body)}${changes}</details>`;
    return {
      intro: await this.#intro(),
      changes: isSolution ? await asked() : changes,
    };
  }

  /** The whole step with no controls, as it reads with its section expanded. */
  async renderFixed(): Promise<string> {
    const { steps, isSolution } = this.#step;
    let html = (await this.#intro()) + (isSolution ? proseHtml((await this.#message(0)).body) : '');
    const changes = steps.length > 0 ? [] : await this.shownChanges();
    for (const change of changes.slice(0, MOST_FILES))
      html += await fixedFileHtml(await this.diff(change), { mostSlices: 1 });
    const left = changes.length - MOST_FILES;
    const note = `<p class="no-changes">${count(left, 'more changed file')} left out here.</p>`;
    return (
      html.replace(
        /<div class="more">.*?<\/div>/,
        '<p class="no-changes">The rest of this long text is left out here.</p>',
      ) + (left > 0 ? note : '')
    );
  }

  /** A key is `prose-<first character>`, `files-<first file>` or `rows-<file>-<slice>`. */
  async fragment(key: string): Promise<string> {
    const [kind, file, slice] = key.split('-');
    if (kind === 'prose') return (await this.#message(Number(file))).body;
    if (kind === 'files') return this.#files(Number(file));
    const change = (await this.shownChanges())[Number(file)];
    if (!change) return '';
    return foldedSliceHtml(
      await this.diff(change),
      Number(slice),
      this.#sliceControl(Number(file)),
    );
  }

  get #headingLevel(): number {
    return Math.min(depthOf(this.#step.number) + 2, 6);
  }

  async #message(start: number): Promise<{ title: string; body: string }> {
    const { title, prose, after } = this.#step;
    // A first line as long as a chapter is prose, too.
    const text = (title.length > MOST_PROSE / 20 ? `${title}\n\n` : '') + splitTrailers(prose).body;
    const lineEnd = text.lastIndexOf('\n', start + MOST_PROSE);
    const end = text.length - start > MOST_PROSE && lineEnd > start ? lineEnd : start + MOST_PROSE;
    const readFile = async (path: string): Promise<Uint8Array | null> => {
      const file = await findFile(this.#objects, after, path);
      return file && file.kind !== 'submodule' ? this.#objects.blob(file.id) : null;
    };
    const { findRepository } = this.#options;
    let room = MOST_CHARACTERS * 2;
    const embed = async (code: string): Promise<string | null> => {
      const html = findRepository && room > 0 ? await quoteInProse(code, findRepository) : null;
      room -= html?.length ?? 0;
      return html;
    };
    const message = {
      title: title.slice(0, MOST_PROSE / 20) || UNTITLED,
      body: text.slice(start, end),
    };
    const html = await renderMessage(message, {
      headingLevel: this.#headingLevel,
      readFile,
      embed,
    });
    const more =
      end < text.length ? this.#control(`prose-${end}`, 'Show more of this long text') : '';
    return { title: html.title, body: html.body + more };
  }

  async #intro(): Promise<string> {
    const { number, prose, commit, author, authored, isSolution, proseFiles = [] } = this.#step;
    const { trailers } = splitTrailers(prose);
    const html = await this.#message(0);
    const headingLevel = this.#headingLevel;

    const byline = [
      author,
      formatDay(authored),
      shortId(commit),
      proseFiles[0] && `text from ${proseFiles[0]}`,
    ];
    const pairs = trailers.map(
      ([key, value]) => `<div><dt>${escapeHtml(key)}</dt><dd>${escapeHtml(value)}</dd></div>`,
    );
    return (
      `<h${headingLevel} class="step-title"><a class="number" href="#${number}">${number}</a> ` +
      `<span dir="auto">${html.title}</span></h${headingLevel}>` +
      `<p class="byline">${escapeHtml(byline.filter(Boolean).join(' · '))}</p>` +
      (isSolution ? '' : proseHtml(html.body)) +
      (pairs.length > 0 ? `<dl class="trailers">${pairs.join('')}</dl>` : '')
    );
  }

  async #files(first: number): Promise<string> {
    const changes = await this.shownChanges();
    let html = '';
    let next = first;
    for (const change of changes.slice(first, first + MOST_FILES)) {
      if (html.length > MOST_CHARACTERS) break;
      html += await fileHtml(await this.diff(change), this.#sliceControl(next++));
    }
    const label = `Show more files (${count(changes.length - next, 'more file')} changed)`;
    return next < changes.length ? html + this.#control(`files-${next}`, label) : html;
  }

  #sliceControl(file: number): SliceControl {
    return (slice, label) => this.#control(`rows-${file}-${slice}`, label);
  }

  #control(key: string, label: string): string {
    const data = `data-action="fragment" data-key="${key}"`;
    const { link } = this.#options;
    const control = link
      ? `<a class="button" href="${link(key)}" ${data}>${label}</a>`
      : `<button ${data}>${label}</button>`;
    return `<div class="more">${control}</div>`;
  }
}
