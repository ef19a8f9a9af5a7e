// Turns a step into an exercise: its starting files, its answer and its checks.
import { isBinary, type Encoded } from '../base/encodings.ts';
import { baseName } from '../base/paths.ts';
import { roleOf, type Role } from '../diff/file-role.ts';
import { editableText, saveText } from '../diff/save-text.ts';
import type { TreeFile } from '../git/files.ts';
import type { Edits, Mode } from '../library/work.ts';
import { isMarkdown, withoutChecks } from '../outline/check-blocks.ts';
import type { DeclaredCheck } from '../outline/checks.ts';
import type { ContentsEntry, ReaderStep, Snapshots, TutorialSource } from '../render/tutorial.ts';
import { bytesOfEdit, isBinaryEdit } from './binary-edit.ts';
import type { FileSet } from './runnable.ts';

export interface Exercise {
  /** The step whose files are the answer. For a template, that is its solution. */
  answer: ContentsEntry;
  changed: readonly string[];
  renamedFrom: ReaderStep['renamedFrom'];
  /**
   * The files that the learner has to write, the main one first. The step's other changes are
   * given.
   */
  asked: readonly string[];
  /**
   * The author's files before the step. Used to tell a file that the learner added from one that
   * the step deletes.
   */
  filesBefore: readonly TreeFile[];
  /** The task, in Markdown, and the checks that its author wrote. */
  prose: string;
  checks: readonly DeclaredCheck[];
  /** One of the author's checks could not be read. */
  hasMistakenCheck?: boolean;
  /** Set where the answer was left out. `goal` is then no more than the starting files. */
  withheld?: ReaderStep['withheld'];
  /** Whether its course gives it a start of its own. `goal.tests` are then its author's tests. */
  isOfSet?: boolean;
  /** Its course has no answer to it, so `goal` is the start. */
  lacksAnswer?: boolean;
  /** Work that differs from its answer may well be right. */
  isLoose?: boolean;
  start: Record<Mode, FileSet>;
  goal: FileSet;
}

export const LARGEST_EDITED = 500_000;
const CODE_ROLES: Role[] = ['code', 'setup'];
/** The learner is asked to write the files of the first group here that the step changes. */
const ASKED_ROLES: Role[][] = [CODE_ROLES, ['test'], ['text', 'housekeeping']];
/** Begins the id of a file whose text is not in the repository. */
const TYPED = 'typed:';

export const isRegular = ({ kind }: TreeFile): boolean => kind === 'file' || kind === 'executable';

export function isEditable({ bytes }: Encoded): boolean {
  return bytes.length <= LARGEST_EDITED && !isBinary(bytes);
}

export function fileAt({ files }: FileSet, path: string): TreeFile | undefined {
  return files.find((file) => file.path === path);
}

export async function textAt(set: FileSet, path: string): Promise<string> {
  const file = fileAt(set, path);
  return file ? editableText(await set.read(file)) : '';
}

/** The same files, with other texts at some paths. */
export function withTexts(set: FileSet, texts: Readonly<Record<string, string>>): FileSet {
  const contents = new Map(
    Object.entries(texts).map(([path, text]) => [
      TYPED + path,
      { bytes: bytesOfEdit(text), encoding: 'UTF-8' },
    ]),
  );
  const typed = Object.keys(texts).map((path): TreeFile => ({
    path,
    kind: fileAt(set, path)?.kind ?? 'file',
    id: TYPED + path,
  }));
  return {
    ...set,
    files: [...set.files.filter(({ path }) => !Object.hasOwn(texts, path)), ...typed],
    read: async (file) => contents.get(file.id) ?? set.read(file),
  };
}

/** Like `withTexts`, but each file keeps its line endings and encoding, so a diff has only what was typed. */
export function withSavedTexts(set: FileSet, texts: Readonly<Record<string, string>>): FileSet {
  const typed = withTexts(set, texts);
  return {
    ...typed,
    async read(file) {
      const original = Object.hasOwn(texts, file.path) && fileAt(set, file.path);
      if (!original) return typed.read(file);
      const text = texts[file.path] as string;
      if (isBinaryEdit(text)) return typed.read(file);
      const saved = await set.read(original);
      try {
        return saveText(saved, text);
      } catch {
        // Its encoding cannot hold what was typed.
        return saveText(saved, text, { asUtf8: true });
      }
    },
  };
}

/** Whether a step gives the files that the next one finishes. */
export function isTemplate(contents: readonly Omit<ContentsEntry, 'id'>[], index: number): boolean {
  const [own, next] = [contents[index], contents[index + 1]];
  return own?.size === 0 && !own.isSolution && Boolean(next?.isSolution || next?.finishesTemplate);
}

/** The entry that holds the answer to a step. */
export function answerTo(contents: readonly ContentsEntry[], index: number): ContentsEntry {
  return contents[isTemplate(contents, index) ? index + 1 : index] as ContentsEntry;
}

export async function askedFiles(
  changed: readonly string[],
  goal: FileSet,
  hasQuestion: boolean,
): Promise<string[]> {
  // In a step with a question, a changed text file is the lesson itself, and not something to
  // write.
  const groups = ASKED_ROLES.filter((roles) => !hasQuestion || !roles.includes('text'));
  for (const roles of groups) {
    const asked: string[] = [];
    for (const path of changed.filter((each) => roles.includes(roleOf(each, {})))) {
      const file = fileAt(goal, path);
      if (file && isRegular(file) && isEditable(await goal.read(file))) asked.push(path);
    }
    if (asked.length > 0) return asked;
  }
  return [];
}

/**
 * The files to write in an exercise of a set: those that the course names, and any other code that
 * the answer changes, since that must not be handed out. Tests are given, unless the course names
 * them.
 */
export async function askedInSet(
  { asked, tests }: NonNullable<ReaderStep['exercise']>,
  before: readonly TreeFile[],
  goal: FileSet,
): Promise<string[]> {
  const earlier = new Map(before.map(({ path, id }) => [path, id]));
  const written: string[] = [];
  for (const file of goal.files) {
    const isCode = !tests.includes(file.path) && CODE_ROLES.includes(roleOf(file.path, {}));
    if (!isCode || !isRegular(file) || earlier.get(file.path) === file.id) continue;
    if (isEditable(await goal.read(file))) written.push(file.path);
  }
  return [...new Set([...asked.filter((path) => fileAt(goal, path)), ...written])];
}

/** Keeps the files that the step deletes if the starting code still names them, so that it runs. */
async function withFilesStillUsed(
  start: FileSet,
  deleted: readonly TreeFile[],
  asked: readonly string[],
): Promise<FileSet> {
  const kept = new Set<TreeFile>();
  const users = new Set(
    deleted.length > 0 ? asked.flatMap((path) => fileAt(start, path) ?? []) : [],
  );
  for (const user of users) {
    const content = await start.read(user);
    const words = new Set(
      isEditable(content) ? editableText(content).split(/[^\p{L}\p{N}_-]+/u) : [],
    );
    for (const file of deleted) {
      if (!words.has(baseName(file.path).replace(/\..*/, ''))) continue;
      kept.add(file);
      users.add(file);
    }
  }
  return { ...start, files: [...start.files, ...kept] };
}

/**
 * The learner's starting files: the author's after the step, with each asked file as it was before,
 * or empty if it is new.
 */
function startingFiles(
  goal: FileSet,
  before: readonly TreeFile[],
  asked: readonly string[],
  renamedFrom: ReaderStep['renamedFrom'],
): Promise<FileSet> {
  const earlier = new Map(before.filter(isRegular).map((file) => [file.path, file]));
  const blanks: Record<string, string> = {};
  const files = goal.files.map((file) => {
    if (!asked.includes(file.path)) return file;
    const old = earlier.get(renamedFrom[file.path] ?? file.path);
    if (!old) blanks[file.path] = '';
    return { ...file, id: old?.id ?? file.id };
  });
  const staying = new Set([...files.map(({ path }) => path), ...Object.values(renamedFrom)]);
  const deleted = [...earlier.values()].filter(({ path }) => !staying.has(path));
  return withFilesStillUsed(withTexts({ ...goal, files }, blanks), deleted, asked);
}

/**
 * A learner's files from the step before, under the names that they have now. What the step deletes
 * or gives anew, such as its tests, is left behind. Null if nothing remains.
 */
export function carriedInto(
  { changed, renamedFrom, asked, start, filesBefore }: Exercise,
  earlier: Edits,
): Edits | null {
  const authors = new Set([...filesBefore, ...start.do.files].map(({ path }) => path));
  const carried: Edits = Object.fromEntries(
    Object.entries(earlier).filter(([path]) => !authors.has(path)),
  );
  for (const { path } of start.do.files) {
    const oldPath = renamedFrom[path] ?? path;
    const isGiven = changed.includes(path) && !asked.includes(path);
    if (Object.hasOwn(earlier, oldPath) && !isGiven) carried[path] = earlier[oldPath] as string;
  }
  return Object.keys(carried).length > 0 ? carried : null;
}

/**
 * Removes the author's checks from Markdown as it is read, since a learner can open any file of the
 * step.
 */
function hidingChecks(read: FileSet['read']): FileSet['read'] {
  return async (file) => {
    const content = await read(file);
    if (!isMarkdown(file.path) || !isEditable(content)) return content;
    const text = editableText(content);
    const shown = withoutChecks(text);
    return shown === text ? content : saveText(content, shown, { asUtf8: true });
  };
}

function checksOf({ checks = [], withheld }: ReaderStep): DeclaredCheck[] {
  if (!withheld) return checks;
  return checks.map((check, at) => ({
    ...check,
    isOfSeveral: withheld.ofSeveral.includes(check.question ?? ''),
    tried: withheld.tried[at] ?? {},
  }));
}

export async function openExercise(
  source: Pick<TutorialSource, 'contents' | 'step'>,
  snapshots: Pick<Snapshots, 'files' | 'filesBefore' | 'read'>,
  number: string,
): Promise<Exercise> {
  const { contents } = source;
  const answer = answerTo(
    contents,
    contents.findIndex((entry) => entry.number === number),
  );
  const step = await source.step(answer.number);
  const { changed, renamedFrom, withheld } = step;
  // If the course names no file to write, work that out as for any other step.
  const exercise = step.exercise?.asked.length ? step.exercise : undefined;
  // A template sets the task that its solution answers.
  const texts = answer.number === number ? [step] : [await source.step(number), step];
  const goal = {
    files: await snapshots.files(answer.number),
    read: hidingChecks(snapshots.read),
    tests: step.exercise?.tests,
  };
  const checks = texts.flatMap(checksOf);
  const hasQuestion = checks.some(({ question }) => question);
  const filesBefore = await snapshots.filesBefore(answer.number);
  const asked =
    withheld?.asked ??
    (await (exercise
      ? askedInSet(exercise, filesBefore, goal)
      : askedFiles(changed, goal, hasQuestion)));
  const start = withheld?.hasGaps
    ? goal
    : await startingFiles(goal, filesBefore, asked, renamedFrom);
  const isAsBefore = (path: string): boolean => fileAt(start, path)?.id === fileAt(goal, path)?.id;
  const lacksAnswer = exercise !== undefined && asked.every(isAsBefore);
  return {
    answer,
    changed,
    renamedFrom,
    asked,
    filesBefore,
    prose: texts.map(({ task = '' }) => task).join('\n\n'),
    // With no answer to try the checks on, mark them as tried, so that they are applied just as
    // written.
    checks: lacksAnswer ? checks.map((check) => ({ tried: {}, ...check })) : checks,
    hasMistakenCheck: texts.some((text) => text.hasMistakenCheck),
    withheld,
    isOfSet: exercise !== undefined,
    lacksAnswer,
    isLoose: exercise?.isLoose,
    goal,
    start: { do: start, try: answer.number === number ? goal : start },
  };
}
