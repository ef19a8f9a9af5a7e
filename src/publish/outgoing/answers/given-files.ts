// The files that a class gets when answers are left out. They are written into a store of their
// own, so nothing can go out that has not passed through here.
import { isBinary } from '../../../base/encodings.ts';
import { baseName } from '../../../base/paths.ts';
import { roleOf } from '../../../diff/file-role.ts';
import type { Patch } from '../../../diff/merge-tree.ts';
import { editableText, saveText } from '../../../diff/save-text.ts';
import { diffTrees } from '../../../diff/tree-diff.ts';
import { editTree } from '../../../git/edit-tree.ts';
import { readEncoded } from '../../../git/file-text.ts';
import { listFiles, type TreeFile } from '../../../git/files.ts';
import type { ObjectStore } from '../../../git/object-store.ts';
import { EMPTY_TREE } from '../../../git/objects.ts';
import type { OverlayStore } from '../../../git/overlay-store.ts';
import { isMarkdown, mayHaveChecks, withoutChecks } from '../../../outline/check-blocks.ts';
import { isImage } from '../../../render/images.ts';
import type { Answer, AnswerLines } from './answer-lines.ts';
import type { Task } from './find-tasks.ts';
import { keptRunning } from './kept-running.ts';

type Given = Pick<TreeFile, 'kind' | 'id'> | null;

export interface GivenTrees extends Patch {
  goesOn?: boolean;
  hasGaps?: boolean;
}

/** The lesson before: the files that a class has of it, and what they were to write. */
export interface Earlier {
  tree: string;
  answers: readonly Answer[];
}

/** An exercise's own start, and the answers that have been taken out of it. */
interface Start {
  task: Task;
  taken: Set<Answer>;
}

/** An answer in one of these would not be recognised. */
const BUILT =
  /(^|\/)(dist|build|target|coverage|__pycache__|\.next|\.ipynb_checkpoints)\/|\.(pyc|class|o|wasm|exe|out|map|zip|jar|t?gz|bundle)$/i;
const NAMED_SOLUTION = /(^|[/._ -])solutions?([/._ \d-]|$)/i;

const keyOf = ({ path, id }: TreeFile): string => `${id} ${path}`;
const stemOf = (path: string): string => baseName(path).replace(/([.-]min)?\.\w+$/, '');

export class GivenFiles {
  /** Paths of files that stay back altogether, and of those that lost some lines. */
  readonly leftOut = new Set<string>();
  readonly trimmed = new Set<string>();
  /** The answers that were taken out of an exercise's start. */
  readonly outOfStarts = new Set<Answer>();
  readonly #source: ObjectStore;
  readonly #store: OverlayStore;
  readonly #lines: AnswerLines;
  readonly #proseFiles: string[];
  readonly #askedStems: Set<string>;
  readonly #files = new Map<string, Given>();
  readonly #trees = new Map([[EMPTY_TREE, EMPTY_TREE]]);
  /** The answers that have been written into each file so far. */
  readonly #written = new Map<string, Answer[]>();
  #lastTree = EMPTY_TREE;

  constructor(
    source: ObjectStore,
    store: OverlayStore,
    lines: AnswerLines,
    tasks: readonly Task[],
  ) {
    this.#source = source;
    this.#store = store;
    this.#lines = lines;
    const proseFiles = tasks.flatMap(({ step }) => [
      ...(step.proseFiles ?? []),
      ...(step.proseSource ? [step.proseSource.path] : []),
    ]);
    this.#proseFiles = [...new Set(proseFiles)];
    this.#askedStems = new Set(tasks.flatMap(({ asked }) => asked.map(stemOf)));
  }

  /** From here on, each file of its answer stands for what it was before, or for an empty one. */
  async withhold({ step, withheld, asked, answers }: Task): Promise<void> {
    // It may have been met before, as the finished project.
    if (withheld.length > 0) this.#trees.delete(step.after);
    for (const { path, before, after } of withheld) {
      if (!after) continue;
      let given = before && (await this.#file(before));
      if (!given && asked.includes(path))
        given = { kind: after.kind, id: await this.#add(new Uint8Array()) };
      this.#files.set(keyOf(after), given);
      const earlier = this.#written.get(before?.path ?? path) ?? [];
      this.#written.set(path, [...earlier, ...answers.filter((each) => each.path === path)]);
    }
  }

  /** What a class gets in the place of one of the author's trees. */
  async tree(tree: string): Promise<string> {
    const known = this.#trees.get(tree);
    if (known) {
      this.#lastTree = tree;
      return known;
    }
    const updates = new Map<string, Given>();
    for (const { path, after } of await diffTrees(this.#source, this.#lastTree, tree))
      updates.set(path, after && (await this.#file(after)));
    const base = this.#trees.get(this.#lastTree) ?? EMPTY_TREE;
    const given = await editTree(this.#store, base, updates);
    this.#trees.set(tree, given);
    this.#lastTree = tree;
    return given;
  }

  /**
   * An exercise keeps the start that its author wrote, less the answers to other lessons. Where that held
   * the answer to the lesson before, learners go on from their own code, as in a growing program.
   */
  async exercise(task: Task, earlier: Earlier): Promise<GivenTrees> {
    const { step, asked, tests } = task;
    const start: Start = { task, taken: new Set() };
    const given = new Map<string, Given>();
    const files = step.startsAfresh ? await listFiles(this.#source, step.before) : [];
    for (const file of files) given.set(file.path, await this.#cleaned(file, start));
    const begun = step.startsAfresh ? await editTree(this.#store, EMPTY_TREE, given) : earlier.tree;
    const updates = new Map<string, Given>();
    for (const { path, before: old, after } of await diffTrees(
      this.#source,
      step.before,
      step.after,
    )) {
      if (!after) continue;
      if (!asked.includes(path)) {
        const isMeant = asked.length === 0 || tests.includes(path);
        updates.set(path, await this.#cleaned(after, isMeant ? start : undefined));
      } else if (!old)
        updates.set(path, { kind: after.kind, id: await this.#add(new Uint8Array()) });
    }
    for (const answer of start.taken) this.outOfStarts.add(answer);
    const goesOn = !step.startsAfresh || earlier.answers.some((each) => start.taken.has(each));
    return {
      before: goesOn ? earlier.tree : begun,
      after: await editTree(this.#store, begun, updates),
      goesOn,
      hasGaps: start.taken.size > 0,
    };
  }

  /** Only the pictures that a text names, since its tree may be that of the finished project. */
  async picturesOf(tree: string, text: string): Promise<string> {
    const pictures = new Map<string, Given>();
    for (const file of await listFiles(this.#source, tree)) {
      const name = baseName(file.path);
      const isNamed = text.includes(name) || text.includes(encodeURI(name));
      if (isImage(file.path) && isNamed) pictures.set(file.path, await this.#file(file));
    }
    return editTree(this.#store, EMPTY_TREE, pictures);
  }

  async #file(file: TreeFile): Promise<Given> {
    if (!this.#files.has(keyOf(file))) this.#files.set(keyOf(file), await this.#cleaned(file));
    return this.#files.get(keyOf(file)) ?? null;
  }

  async #cleaned(file: TreeFile, start?: Start): Promise<Given> {
    const { path, kind } = file;
    if (kind === 'submodule') return file;
    // Each step carries its own prose, without what gives the answer away.
    if (this.#isOfProse(path) && !isImage(path)) return null;
    const bytes = await this.#bytesToGive(file, start);
    if (bytes) return { kind, id: await this.#add(bytes) };
    this.leftOut.add(path);
    return null;
  }

  async #bytesToGive(file: TreeFile, start?: Start): Promise<Uint8Array | null> {
    const { path } = file;
    const role = roleOf(path, {});
    const content = await readEncoded(this.#source, file);
    if (role === 'vendored') return content.bytes;
    const isMinified = role === 'generated' && this.#askedStems.has(stemOf(path));
    const isSolution = NAMED_SOLUTION.test(path) && role !== 'test' && !this.#isStarter(path);
    const isCopy = !start && this.#lines.isCopy(file);
    if (BUILT.test(path) || isMinified || isSolution || isCopy) return null;
    if (isBinary(content.bytes)) return content.bytes;

    const text = editableText(content);
    const isText = isMarkdown(path) || role === 'text';
    // Such as a guide that is kept as JSON.
    if (!isText && mayHaveChecks(text)) return null;
    const written = isText ? withoutChecks(text) : text;
    const shown = isText ? this.#outOfText(written, path) : written;
    const { asked = [], tests = [], answers = [] } = start?.task ?? {};
    const isTest = (role === 'test' || tests.includes(path)) && !asked.includes(path);
    // An answer may only move code that its own start has.
    const out = start && this.#lines.outOfStart(shown, isTest ? [] : answers);
    const given = out
      ? out.text
      : this.#lines.outOfCode(shown, path, this.#written.get(path) ?? []);
    if (given === text) return content.bytes;
    if (given !== written) {
      // With lines missing, a test would fail a right answer.
      if (isTest) return null;
      this.trimmed.add(path);
      for (const answer of out?.taken ?? []) start?.taken.add(answer);
    }
    return saveText(content, await keptRunning(path, text, given), { asUtf8: true }).bytes;
  }

  /** Any other text may be a program's data, which must not lose a part of a line. */
  #outOfText(text: string, path: string): string {
    return isMarkdown(path)
      ? this.#lines.outOfWords([text]).join('')
      : this.#lines.outOfProse(text);
  }

  /** A learner may well be asked to write their code in `solution.py`. */
  #isStarter(path: string): boolean {
    return (
      !NAMED_SOLUTION.test(path.slice(0, -baseName(path).length)) &&
      this.#askedStems.has(stemOf(path))
    );
  }

  #isOfProse(path: string): boolean {
    return this.#proseFiles.some((each) =>
      each.endsWith('/') ? path.startsWith(each) : path === each,
    );
  }

  #add(content: Uint8Array): Promise<string> {
    return this.#store.add({ type: 'blob', content });
  }
}
