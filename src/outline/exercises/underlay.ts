// The files that lie under a lesson's own: a template, common folders, settings, and what its code names.
import { baseName, folderOf, linkedPath } from '../../base/paths.ts';
import { findEntry, prefetchFiles } from '../../git/files.ts';
import { isMentioned, mentionsIn } from '../courses/folder-mentions.ts';
import { readText } from '../evidence.ts';
import { filesIn, within, type LessonFile, type ListedLesson, type Reading } from './contents.ts';
import { textOf } from './lesson-text.ts';
import { parseSettings, textAt } from './manifest.ts';
import { isBareAnswer, isCode, isSpareAnswer, markOf, NO_LESSONS, RETIRED } from './marks.ts';

/** Tools read these without being told to, for the files that the second pattern matches. */
const SETTINGS: [RegExp, RegExp][] = [
  [/^(package\.json|[jt]sconfig\.json|(jest|vitest|babel)\.config\.\w+)$/, /\.[cm]?[jt]sx?$/i],
  [/^(conftest\.py|pytest\.ini|requirements\.txt)$/, /\.py$/i],
];
const LOCK = /(^|\/)(package-lock\.json|pnpm-lock\.yaml|yarn\.lock|\.gitkeep)$/;

/** The folders that lead to a path, from the root on. */
function foldersAbove(path: string): string[] {
  const names = path.split('/');
  return names.map((_, index) => names.slice(0, index).join('/'));
}

/** The lowest first. */
export async function givenFiles(reading: Reading, lesson: ListedLesson): Promise<LessonFile[]> {
  const { layout, home } = reading;
  const files: LessonFile[] = [];
  for (const folder of foldersAbove(lesson.path).filter((each) => each.startsWith(home))) {
    for (const name of layout.common ?? [])
      files.push(...(await filesIn(reading, within(folder, name))));
  }
  if (layout.templates) {
    const name = textAt(lesson.settings, 'template') || layout.templates.usual;
    files.push(...(await templateFiles(reading, within(layout.templates.home, name), [])));
  }
  return files.filter(({ path }) => !LOCK.test(path));
}

async function templateFiles(
  reading: Reading,
  folder: string,
  extending: readonly string[],
): Promise<LessonFile[]> {
  const { evidence, tree, layout, faults } = reading;
  if (extending.includes(folder)) return [];
  const path = within(folder, layout.templates?.settings ?? '');
  const text = await readText(evidence.objects, tree, path);
  const link = text ? textAt(parseSettings(path, text, faults), 'extends') : '';
  const base = linkedPath(link, path)?.replace(/\/$/, '');
  const own = (await filesIn(reading, folder)).filter(({ source }) => source !== path);
  return base ? [...(await templateFiles(reading, base, [...extending, folder])), ...own] : own;
}

/** The files around the lessons. Since no path leads above a lesson's root, `../lib/x.js` is at `lib/x.js`. */
export class SharedFiles {
  readonly #reading: Reading;
  readonly #lessonFiles: () => Promise<Set<string>>;
  readonly #inFolder = new Map<string, Promise<LessonFile[]>>();
  #taken?: Promise<Set<string>>;

  constructor(reading: Reading, lessons: readonly ListedLesson[]) {
    this.#reading = reading;
    this.#lessonFiles = async () => {
      const files = await Promise.all(lessons.map((lesson) => lesson.files()));
      return new Set(files.flat().map(({ source }) => source));
    };
  }

  /** Only those that are used, so that a teacher's marks or another lesson's answer never come along. */
  async usedBy(lesson: ListedLesson, own: readonly LessonFile[]): Promise<LessonFile[]> {
    const around = new Map<string, LessonFile>();
    for (const folder of foldersAbove(lesson.path))
      for (const file of await this.#filesIn(folder)) around.set(file.path, file);
    for (const { path } of own) around.delete(path);

    const used = [...around.values()].filter(({ path }) =>
      SETTINGS.some(([name, user]) => name.test(path) && own.some((file) => user.test(file.path))),
    );
    let fresh = [...own, ...used.filter(({ path }) => path === 'conftest.py')];
    while (fresh.length > 0) {
      const code = fresh.filter(({ path, kind }) => isCode(path) && kind !== 'submodule');
      await prefetchFiles(this.#reading.evidence.objects, code);
      fresh = [];
      for (const file of code) {
        // `#lib/x` is how package.json's `imports` lead to `lib/x`.
        const text = (await textOf(this.#reading, file)).replace(/(?<=from ['"])#/g, './');
        const mentions = mentionsIn(file.path, text);
        for (const other of around.values()) {
          if (used.includes(other) || !isMentioned(other.path, other.source, mentions)) continue;
          used.push(other);
          fresh.push(other);
        }
      }
    }
    return used;
  }

  #filesIn(folder: string): Promise<LessonFile[]> {
    const files = this.#inFolder.get(folder) ?? this.#list(folder);
    this.#inFolder.set(folder, files);
    return files;
  }

  async #list(folder: string): Promise<LessonFile[]> {
    const { evidence, tree } = this.#reading;
    if (folder && !(await findEntry(evidence.objects, tree, folder))) return [];
    this.#taken ??= this.#lessonFiles();
    const taken = await this.#taken;
    const isKeptOut = (name: string): boolean =>
      RETIRED.test(name) ||
      (NO_LESSONS.test(name) && !/test/i.test(name)) ||
      markOf(name, true)?.role === 'answer';
    return (await filesIn(this.#reading, folder)).filter(({ path, source }) => {
      const name = baseName(path);
      if (
        taken.has(source) ||
        isBareAnswer(name) ||
        isSpareAnswer(name) ||
        markOf(name, false)?.role === 'answer'
      )
        return false;
      // A page or a text would be taken for the lesson's own.
      return !/\.(html?|mdx?)$/i.test(name) && !folderOf(path).split('/').some(isKeptOut);
    });
  }
}
