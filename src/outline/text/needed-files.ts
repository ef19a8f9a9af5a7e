// The files that a lesson's code blocks name, each laid where the block looks for it.
import { groupBy } from '../../base/group-by.ts';
import { baseName, folderOf } from '../../base/paths.ts';
import { decodeText } from '../../base/text.ts';
import { prefetchFiles, type TreeFile } from '../../git/files.ts';
import type { ObjectStore } from '../../git/object-store.ts';
import { isForTeachers, isHidden, isProgram, isText } from '../courses/file-kinds.ts';
import { mentionsIn } from '../courses/folder-mentions.ts';
import { linesOf } from '../guides/markdown-lines.ts';

export interface Needs {
  /** That of the lesson's text, with its slash. */
  folder: string;
  prose: string;
  /** By their paths among the step's. It begins as the lesson's own, and is added to. */
  files: Map<string, TreeFile>;
}

/** Folders in which a course tells its learners to work. */
const WORKPLACE = /^(work\w*|code|data\w*|files|examples?|exercises?|src|resources|assets|res)\//i;
/** A module that is needed may need others in its turn. */
const MOST_ROUNDS = 4;

/** All lessons at once, so that a partial copy asks for their modules together. */
export async function addNeededFiles(
  objects: ObjectStore,
  lessons: readonly Needs[],
  all: readonly TreeFile[],
): Promise<void> {
  const open = all.filter(
    ({ path, kind }) =>
      kind !== 'submodule' && !isText(path) && !isHidden(path) && !isForTeachers(path),
  );
  const byName = groupBy(open, ({ path }) => baseName(path).normalize());
  const add = (
    lesson: Needs,
    path: string,
    code: string,
  ): { lesson: Needs; path: string; file: TreeFile }[] => {
    const { paths, modules } = mentionsIn(path, code);
    const imported = [...modules].flatMap((name) => [
      `${name}.py`,
      `${name}/__init__.py`,
      `${name}.js`,
    ]);
    const added = [];
    for (const name of [...paths, ...imported]) {
      const file = nearest(name, lesson.folder, byName.get(baseName(name)) ?? []);
      if (!file || lesson.files.has(name)) continue;
      lesson.files.set(name, file);
      if (isProgram(name)) added.push({ lesson, path: name, file });
    }
    return added;
  };

  let modules = lessons.flatMap((lesson) => add(lesson, 'blocks.py', codeIn(lesson.prose)));
  // A lesson that is only a program needs what that imports.
  for (const lesson of lessons.filter(({ prose }) => !prose))
    for (const [path, file] of lesson.files)
      if (path.endsWith('.py')) modules.push({ lesson, path, file });
  for (let round = 0; round < MOST_ROUNDS; round++) {
    await prefetchFiles(
      objects,
      modules.map(({ file }) => file),
    );
    const next: typeof modules = [];
    for (const { lesson, path, file } of modules)
      next.push(...add(lesson, path, decodeText(await objects.blob(file.id)).text));
    modules = next;
  }
}

function codeIn(prose: string): string {
  return linesOf(prose)
    .filter(({ isCode }) => isCode)
    .map(({ text }) => text.replace(/^\s*(>>>|\.\.\.) /, ''))
    .join('\n');
}

/** From the text's folder, from one above it, or from a folder such as `Work`. */
function nearest(
  name: string,
  folder: string,
  namesakes: readonly TreeFile[],
): TreeFile | undefined {
  const homeOf = ({ path }: TreeFile): string => path.normalize().slice(0, -name.length);
  const found = namesakes.filter(({ path }) => `/${path.normalize()}`.endsWith(`/${name}`));
  const above = found.filter((file) => folder.normalize().startsWith(homeOf(file)));
  // Deeper down, some `random.py` would hide Python's own.
  const isNear = (home: string): boolean => !isProgram(name) || folderOf(home.slice(0, -1)) === '';
  const elsewhere = found.filter((file) => {
    const home = homeOf(file);
    const below = home.startsWith(folder) ? home.slice(folder.length) : home;
    return WORKPLACE.test(below) && isNear(below);
  });
  const byLength = (a: TreeFile, b: TreeFile): number => a.path.length - b.path.length;
  return above.sort(byLength).at(-1) ?? elsewhere.sort(byLength)[0];
}
