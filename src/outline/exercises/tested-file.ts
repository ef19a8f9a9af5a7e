// A lesson may give no start, and leave it to its tests to name the file that the learner writes.
import { utf8 } from '../../base/bytes.ts';
import { baseName, extension } from '../../base/paths.ts';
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
  for (const file of start.filter(({ path, kind }) => isCode(path) && kind !== 'submodule')) {
    const text = await textOf(reading, file);
    if (isTest(file.path) || /^def test_/m.test(text)) named.push(...namedIn(file, text, own));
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
  const isKept = (file: LessonFile): boolean =>
    answers.includes(file.path) || !drafts.some((draft) => draft.path === file.path);
  const id = await reading.evidence.overlay.add({ type: 'blob', content: utf8('') });
  return {
    files: [...files.filter(isKept), { path, source: path, kind: 'file', id }],
    declared: { ...declared, asked: [path], answers },
  };
}
