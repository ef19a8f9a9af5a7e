// A lesson may give no start, and leave it to its tests to name the file that the learner writes.
import { utf8 } from '../../base/bytes.ts';
import { baseName, extension } from '../../base/paths.ts';
import { isText } from '../courses/file-kinds.ts';
import { mentionsIn } from '../courses/folder-mentions.ts';
import type { LessonFile, ListedLesson, Reading } from './contents.ts';
import { textOf } from './lesson-text.ts';
import { isBareAnswer, isCode, isTest, stemOf, subjectOf } from './marks.ts';
import { sortFiles, type Declared } from './sort-files.ts';

interface Lesson {
  files: readonly LessonFile[];
  declared: Declared;
}

/** The files that a file of tests may be about. `own` are the names of modules that are no library's. */
function namedIn({ path }: LessonFile, text: string, own: readonly string[]): string[] {
  const { paths, modules, isPython } = mentionsIn(path, text);
  const type = `.${extension(path)}`;
  const isOwn = (name: string): boolean =>
    isPython
      ? [subjectOf(path), ...own].includes(name)
      : text.replaceAll('"', "'").includes(`'./${name}'`);
  const named = [...paths, ...[...modules].filter(isOwn).map((name) => stemOf(name) + type)];
  return named.filter((name) => name.endsWith(type) && /^[\w-]+$/.test(stemOf(name)));
}

/** Not in a folder, nor one that a tool reads without being told to, such as `jest.config`. */
const PLAIN_NAME = /^(?!(conftest|__init__|setup)$)[\w-]+$/;

/** The programs whose names are in no other program or text of the lesson. */
async function unnamedAmong(
  reading: Reading,
  programs: readonly LessonFile[],
  files: readonly LessonFile[],
): Promise<LessonFile[]> {
  const words = new Map<string, Set<string>>();
  for (const file of files.filter(
    ({ path, kind }) => (isCode(path) || isText(path)) && kind !== 'submodule',
  ))
    words.set(file.source, new Set((await textOf(reading, file)).match(/[\w-]+/g)));
  return programs.filter(({ path, source }) => {
    const name = stemOf(path);
    const isNamed = [...words].some(([other, used]) => other !== source && used.has(name));
    return PLAIN_NAME.test(name) && !isNamed;
  });
}

/** Adds that file, empty, where the tests name none that is there. */
export async function withTestedFile(
  reading: Reading,
  lesson: ListedLesson,
  { files, declared }: Lesson,
): Promise<Lesson> {
  if (!reading.layout.isUnvouched) return { files, declared };
  const { start, answer } = sortFiles(files, reading.layout, lesson, declared);
  const own = [baseName(lesson.key).replaceAll('-', '_'), ...files.map(({ path }) => stemOf(path))];
  const named: string[] = [];
  const programs: LessonFile[] = [];
  for (const file of start.filter(({ path, kind }) => isCode(path) && kind !== 'submodule')) {
    const text = await textOf(reading, file);
    if (isTest(file.path) || /^def test_/m.test(text)) named.push(...namedIn(file, text, own));
    else programs.push(file);
  }
  const [path] = named;
  const isThere = (name: string): boolean =>
    files.some((file) => file.path === name || baseName(file.source) === name);
  const hasNamedAnswer = files.some(
    (file) => file.role === 'answer' && !isBareAnswer(baseName(file.path)),
  );
  if (!path || named.some(isThere) || hasNamedAnswer) return { files, declared };

  // `hello1.py` to `hello8.py` are the author's drafts of `hello.py`, and the last is an answer.
  const drafts = start.filter((file) => file.path.replace(/_?\d[^.]*/, '') === path);
  const answers = answer.length > 0 ? [] : drafts.slice(-1).map((file) => file.path);
  // Any other program that the lesson has no use for may hold part of the answer too.
  const alike = programs.filter((file) => extension(file.path) === extension(path));
  const leftOut = [...drafts, ...(await unnamedAmong(reading, alike, files))];
  const isKept = (file: LessonFile): boolean =>
    answers.includes(file.path) || !leftOut.some((each) => each.path === file.path);
  const id = await reading.evidence.overlay.add({ type: 'blob', content: utf8('') });
  return {
    files: [...files.filter(isKept), { path, source: path, kind: 'file', id }],
    declared: { ...declared, asked: [path], answers },
  };
}
