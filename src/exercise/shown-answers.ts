// In a program that grows, the author's code for one step holds the answers to the steps before it.
import { hasSeenAnswer, readVersions } from '../library/work.ts';
import type { ContentsEntry, Snapshots, TutorialSource } from '../render/tutorial.ts';
import { isTemplate, openExercise, textAt } from './exercise.ts';
import { workKey, type Steps } from './stored-work.ts';
import { WorkHistory } from './work-history.ts';

/** Some of the author's code that is on the screen, or is about to be. */
export interface Sight {
  /** The step, or the section, whose file it is. */
  number: string;
  path: string;
  /** All of the file, or any text that has a part of it. */
  text: string;
  /** Set for the code that the step starts from, which has only earlier answers. */
  isStart?: boolean;
}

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

/** Which answers one learner is shown, other than by pressing Show solution on their own step. */
export class ShownAnswers {
  readonly #source: Pick<TutorialSource, 'contents' | 'step'>;
  readonly #snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>;
  readonly #steps: Steps;

  constructor(
    source: Pick<TutorialSource, 'contents' | 'step'>,
    snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>,
    steps: Steps,
  ) {
    this.#source = source;
    this.#snapshots = snapshots;
    this.#steps = steps;
  }

  /** The steps whose answers it gives away, and which the learner has neither passed nor been shown. The first first. */
  async newIn({ number, path: shownPath, text, isStart }: Sight): Promise<ContentsEntry[]> {
    const { contents } = this.#source;
    const { read } = this.#snapshots;
    const shown = squashed(text);
    const own = contents.findIndex((entry) => entry.number === number);
    const end = contents.findLastIndex((entry) => `${entry.number}.`.startsWith(`${number}.`));
    const found: ContentsEntry[] = [];
    let path = shownPath;
    let laterStart: string | undefined;
    for (const [index, entry] of [...contents.entries()].slice(0, end + 1).reverse()) {
      if (entry.size > 0) continue;
      const after = await textAt({ files: await this.#snapshots.files(entry.number), read }, path);
      // Exercises that only share a file's name may well share a line too.
      const isCarriedOn = laterStart === undefined || hasMostOf(linesOf(after), laterStart);
      if (!after || !isCarriedOn) break;
      const filesBefore = await this.#snapshots.filesBefore(entry.number);
      let oldPath = path;
      if (!filesBefore.some((file) => file.path === path))
        oldPath = (await this.#source.step(entry.number)).renamedFrom[path] ?? path;
      const before = await textAt({ files: filesBefore, read }, oldPath);
      const old = new Set(linesOf(before));
      const added = linesOf(after).filter((line) => !old.has(line));
      const isShown = !(isStart && index >= own) && hasMostOf(added, shown);
      if (isShown && (await this.#isOpenTask(index, path))) found.unshift(entry);
      path = oldPath;
      laterStart = squashed(before);
    }
    return found;
  }

  /** Every step that the learner has neither passed nor been shown. */
  async allNew(): Promise<ContentsEntry[]> {
    const found: ContentsEntry[] = [];
    for (const [index, entry] of this.#source.contents.entries())
      if (entry.size === 0 && (await this.#isOpen(index))) found.push(entry);
    return found;
  }

  async note(shown: readonly ContentsEntry[]): Promise<void> {
    for (const { number, title } of shown) {
      const index = this.#source.contents.findIndex((entry) => entry.number === number);
      const history = new WorkHistory(workKey(this.#steps, index, 'do'), title);
      await history.load();
      await history.noteAnswerShown();
    }
  }

  /** Where storage fails, the learner is told so as they type. */
  async see(sight: Sight): Promise<void> {
    await this.newIn(sight)
      .then((shown) => this.note(shown))
      .catch(() => {});
  }

  async #isOpen(index: number): Promise<boolean> {
    if (isTemplate(this.#source.contents, index)) return false;
    const versions = await readVersions(workKey(this.#steps, index, 'do'));
    return !hasSeenAnswer(versions) && !versions.some(({ isPassed }) => isPassed);
  }

  async #isOpenTask(index: number, path: string): Promise<boolean> {
    if (!(await this.#isOpen(index))) return false;
    const { number } = this.#source.contents[index] as ContentsEntry;
    return (await openExercise(this.#source, this.#snapshots, number)).asked.includes(path);
  }
}
