// How Treering keeps lessons that each stand alone: a commit for each, with its text as the message.
//
//   two_fer.py, two_fer_test.py    what the learner starts with
//   The answer/two_fer.py          laid over that, it makes the answer
//   .treering/course.json          the course's name, authors and licence; the same in every commit
//   .treering/lesson.json          a `LessonNote`
//   .treering/pictures/…           the pictures in its text
import { roleOf } from '../../diff/file-role.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { readText } from '../evidence.ts';
import type { Step } from '../outline.ts';

export const ANSWER = 'The answer/';
export const OURS = '.treering/';
export const COURSE_FILE = `${OURS}course.json`;
export const LESSON_FILE = `${OURS}lesson.json`;
export const PICTURES = `${OURS}pictures/`;

/** What the files alone do not say. A step that was added in the editor has none. */
export interface LessonNote {
  isExercise: boolean;
  goesOn: boolean;
  isLoose: boolean;
  /** It explains the answer, so it is kept apart from the text, which goes out without one too. */
  afterword: string;
  asked: readonly string[];
  tests: readonly string[];
  /** Files that are only named like tests. Any other such file is one that the teacher added. */
  helpers: readonly string[];
  /** Files of the start that the answer deletes. */
  deleted: readonly string[];
  /** The file that its text came from; empty for a commit's message. */
  text: string;
}

/** Null where it is missing, or is no JSON object. */
export async function readJson(
  objects: ObjectStore,
  tree: string,
  path: string,
): Promise<Record<string, unknown> | null> {
  const text = await readText(objects, tree, path);
  try {
    const value = JSON.parse(text ?? 'null');
    return typeof value === 'object' ? value : null;
  } catch {
    return null;
  }
}

/** The files that are in a folder, as if that were the root. */
export function filesIn(folder: string, files: readonly TreeFile[]): TreeFile[] {
  return files
    .filter(({ path }) => path.startsWith(folder))
    .map((file) => ({ ...file, path: file.path.slice(folder.length) }));
}

export const isOfStart = ({ path }: TreeFile): boolean =>
  !path.startsWith(ANSWER) && !path.startsWith(OURS);

export const byPath = (files: readonly TreeFile[]): Map<string, TreeFile> =>
  new Map(files.map((file) => [file.path, file]));

const textOf = (note: Record<string, unknown> | null): string =>
  typeof note?.text === 'string' ? note.text : '';

type LaidOut = Pick<Step, 'before' | 'after' | 'exercise' | 'proseSource' | 'afterword'>;

/** The start and the answer that a kept tree stands for. */
export async function layOut(store: OverlayStore, tree: string): Promise<LaidOut> {
  const files = await listFiles(store, tree);
  const note = await readJson(store, tree, LESSON_FILE);
  const start = byPath(files.filter(isOfStart));
  const answer = byPath(filesIn(ANSWER, files));
  const paths = [...new Set([...answer.keys(), ...start.keys()])];
  const noted = (name: keyof LessonNote): string[] => {
    const listed = note?.[name];
    return Array.isArray(listed) ? listed.filter((path) => paths.includes(path)) : [];
  };

  const before = await editTree(store, EMPTY_TREE, start);
  const deleted = noted('deleted').map((path) => [path, null] as const);
  const after = await editTree(store, before, new Map([...deleted, ...answer]));
  const withPictures = await editTree(store, before, byPath(filesIn(PICTURES, files)));
  const path = textOf(note);
  // Every picture's address starts at the root.
  const proseSource = path ? { tree: withPictures, path, linksFrom: 'README.md' } : undefined;

  const ofRole = (role: string, among: Iterable<string>): string[] =>
    [...among].filter((each) => roleOf(each, {}) === role);
  const code = ofRole('code', answer.size > 0 ? answer.keys() : start.keys());
  const isExercise = answer.size > 0 || (note ? note.isExercise === true : code.length > 0);
  const added = ofRole('test', paths).filter((each) => !noted('helpers').includes(each));
  const exercise = {
    asked: noted('asked').length > 0 ? noted('asked') : code,
    tests: [...new Set([...noted('tests'), ...added])],
    ...(note?.goesOn === true && { goesOn: true }),
    ...(note?.isLoose === true && { isLoose: true }),
  };
  const afterword = typeof note?.afterword === 'string' ? note.afterword : '';
  return { before, after, proseSource, afterword, exercise: isExercise ? exercise : undefined };
}

/** A section has no files, so its text finds its pictures among those of all the kept trees inside it. */
export async function sectionSource(
  store: OverlayStore,
  trees: readonly string[],
): Promise<Step['proseSource']> {
  const pictures: TreeFile[] = [];
  // Its text is in the markup of theirs, which goes by the file's name.
  let path = '';
  for (const tree of trees) {
    pictures.push(...filesIn(PICTURES, await listFiles(store, tree)));
    path ||= textOf(await readJson(store, tree, LESSON_FILE));
  }
  if (!path && pictures.length === 0) return undefined;
  const tree = await editTree(store, EMPTY_TREE, byPath(pictures));
  return { tree, path: path || `${OURS}section.md`, linksFrom: 'README.md' };
}
