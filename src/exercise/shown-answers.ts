// In a program that grows, the author's code for one step holds the answers to the steps before it.
import { readVersions } from '../library/work.ts';
import type { ContentsEntry, Snapshots, TutorialSource } from '../render/tutorial.ts';
import { isTemplate, openExercise, textAt } from './exercise.ts';
import type { FileSet } from './runnable.ts';
import { workKey, type Steps } from './stored-work.ts';
import { isPastSights, WorkHistory } from './work-history.ts';

const squashed = (text: string): string => text.replace(/\s+/g, '');

/** Without lines such as `}`, which any program has. */
function linesOf(text: string): string[] {
  return text
    .split('\n')
    .map(squashed)
    .filter((line) => /[\p{L}\p{N}]/u.test(line));
}

function hasMostOf(lines: readonly string[], text: string): boolean {
  return lines.filter((line) => text.includes(line)).length * 2 > lines.length;
}

/** Records which answers a learner sees other than by pressing Show solution on that step. */
export class ShownAnswers {
  readonly #source: Pick<TutorialSource, 'contents' | 'step'>;
  readonly #snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>;
  readonly #steps: Steps;
  /** The calls of `see` that have not finished, each with the index of its step. */
  readonly #pending = new Map<Promise<void>, number>();

  constructor(
    source: Pick<TutorialSource, 'contents' | 'step'>,
    snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>,
    steps: Steps,
  ) {
    this.#source = source;
    this.#snapshots = snapshots;
    this.#steps = steps;
  }

  /**
   * The steps before `number` whose answers appear in `text`, and which the learner has neither
   * passed nor been shown.
   */
  async #newIn(number: string, shownPath: string, text: string): Promise<ContentsEntry[]> {
    const { contents } = this.#source;
    const { read } = this.#snapshots;
    const shown = squashed(text);
    const own = this.#indexOf(number);
    const end = contents.findLastIndex((entry) => `${entry.number}.`.startsWith(`${number}.`));
    const found: ContentsEntry[] = [];
    let path = shownPath;
    let laterStart: string | undefined;
    for (const [index, entry] of [...contents.entries()].slice(0, end + 1).reverse()) {
      if (entry.size > 0) continue;
      const after = await textAt({ files: await this.#snapshots.files(entry.number), read }, path);
      // Stop where the file does not continue the earlier one: unrelated exercises may share a
      // file's name and a line.
      const isCarriedOn = laterStart === undefined || hasMostOf(linesOf(after), laterStart);
      if (!after || !isCarriedOn) break;
      const filesBefore = await this.#snapshots.filesBefore(entry.number);
      let oldPath = path;
      if (!filesBefore.some((file) => file.path === path))
        oldPath = (await this.#source.step(entry.number)).renamedFrom[path] ?? path;
      const before = await textAt({ files: filesBefore, read }, oldPath);
      const old = new Set(linesOf(before));
      const added = linesOf(after).filter((line) => !old.has(line));
      const isShown = index < own && hasMostOf(added, shown);
      if (isShown && (await this.#isOpenTask(index, path))) found.unshift(entry);
      path = oldPath;
      laterStart = squashed(before);
    }
    return found;
  }

  /** Records every answer as shown, for a view that has them all. */
  async seeAll(): Promise<void> {
    const { contents } = this.#source;
    await this.#note(contents.filter(({ size }, at) => size === 0 && !isTemplate(contents, at)));
  }

  async #note(shown: readonly ContentsEntry[]): Promise<void> {
    for (const { number, title } of shown) {
      const index = this.#indexOf(number);
      const history = new WorkHistory(workKey(this.#steps, index, 'do'), title);
      await history.load();
      await history.noteAnswerShown();
    }
  }

  /**
   * Records the earlier answers that an author's file on screen reveals. Storage errors are ignored
   * here, and reported when the learner types.
   */
  async see(number: string, files: FileSet, path: string): Promise<void> {
    const noting = textAt(files, path)
      .then((text) => this.#newIn(number, path, text))
      .then((shown) => this.#note(shown))
      .catch(() => {});
    this.#pending.set(noting, this.#indexOf(number));
    await noting;
    this.#pending.delete(noting);
  }

  /**
   * Waits for later steps' calls of `see`, which may write to this step's work. Call it before
   * opening that work.
   */
  async settle(index: number): Promise<void> {
    for (const [noting, own] of this.#pending) if (own > index) await noting;
  }

  #indexOf(number: string): number {
    return this.#source.contents.findIndex((entry) => entry.number === number);
  }

  async #isOpenTask(index: number, path: string): Promise<boolean> {
    if (isTemplate(this.#source.contents, index)) return false;
    if (isPastSights(await readVersions(workKey(this.#steps, index, 'do')))) return false;
    const { number } = this.#source.contents[index] as ContentsEntry;
    return (await openExercise(this.#source, this.#snapshots, number)).asked.includes(path);
  }
}
