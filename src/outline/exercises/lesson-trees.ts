// A lesson's files before and after it is done.
import { fromBinaryString, toBinaryString, utf8 } from '../../base/bytes.ts';
import { baseName, extension, folderOf } from '../../base/paths.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import { EMPTY_TREE } from '../../git/objects.ts';
import type { Step } from '../outline.ts';
import type { LessonFile, ListedLesson, Reading } from './contents.ts';
import { withTestedFile } from './tested-file.ts';
import { textAt } from './manifest.ts';
import { isBareAnswer, isCode, isNumberedAnswer, isTest, stemOf } from './marks.ts';
import { sortFiles, type Declared } from './sort-files.ts';
import { givenFiles, type SharedFiles } from './underlay.ts';

type Files = Map<string, TreeFile>;
export type LessonTrees = Pick<Step, 'before' | 'after' | 'exercise'>;

interface Sources {
  files: readonly LessonFile[];
  declared: Declared;
  shared: SharedFiles;
  /** The tree that the lesson before ends with. */
  earlier(): Promise<string | undefined>;
}

const HAS_OWN_TESTS = /from ['"](vitest|node:test|@jest\/globals)['"]/;

const byPath = (files: readonly TreeFile[]): Files => new Map(files.map((f) => [f.path, f]));

export async function lessonTrees(
  reading: Reading,
  lesson: ListedLesson,
  sources: Sources,
): Promise<LessonTrees> {
  const { layout, evidence } = reading;
  const { overlay } = evidence;
  const { shared, earlier } = sources;
  const { files, declared } = await withTestedFile(reading, lesson, sources);
  const isTestFile = (path: string): boolean =>
    declared.tests.length > 0 ? declared.tests.includes(path) : isTest(path);
  const own = sortFiles(files, layout, lesson, declared);
  const mend = mender(reading, [...own.start, ...own.answer], isTestFile);
  const [start, answer] = [await mend(own.start), await mend(own.answer)];

  const goesOn = layout.carriesOn && (start.length === 0 || lesson.step !== undefined);
  const carried = goesOn ? await earlier() : undefined;
  const under = [
    ...(await givenFiles(reading, lesson)),
    ...(layout.shares ? await shared.usedBy(lesson, [...start, ...answer]) : []),
  ];
  const before = byPath(carried ? await listFiles(overlay, carried) : [...under, ...start]);
  const isWhole = layout.isAnswerWhole && answer.length > 0;
  const after = isWhole ? byPath(under) : new Map(before);
  await layAnswer(reading, after, answer);
  await keepPackageName(reading, before, after);

  const differing = (): string[] =>
    [...after.keys()].filter((path) => after.get(path)?.id !== before.get(path)?.id);
  // The answer's tests may be fuller. But where nothing else changes, writing them is the task.
  if (!differing().every(isTestFile))
    for (const file of answer) if (isTestFile(file.path)) before.set(file.path, file);
  const changed = differing();

  const focus = textAt(lesson.settings, 'focus').replace(/^\//, '');
  const written = (carried ? [...before.values()] : start).map(({ path }) => path);
  for (const side of [before, after]) await addFrame(reading, side);
  const asked = askedAmong(changed, written, focus, declared).filter((path) => after.has(path));
  const tests = [...after.keys()].filter((path) => isTestFile(path) && !asked.includes(path));
  for (const file of asked.flatMap((path) => after.get(path) ?? [])) {
    const text = isCode(file.path) ? toBinaryString(await overlay.blob(file.id)) : '';
    if (HAS_OWN_TESTS.test(text) && !isTestFile(file.path)) tests.push(file.path);
  }
  const isExercise = asked.length > 0 && (changed.length > 0 || !lesson.isOnlyText);
  return {
    before: await editTree(overlay, EMPTY_TREE, before),
    after: await editTree(overlay, EMPTY_TREE, after),
    ...(isExercise && { exercise: { asked, tests, ...(carried && { goesOn: true }) } }),
  };
}

/** The main one first. With no answer to tell by, it is the one that the lesson opens on. */
function askedAmong(
  changed: readonly string[],
  given: readonly string[],
  focus: string,
  declared: Declared,
): string[] {
  if (declared.asked.length > 0) return declared.asked;
  const rank = (path: string): number =>
    [path === focus, /^(app|index|main)\.(?!css)/i.test(path), isCode(path), true].indexOf(true);
  const ranked = (paths: readonly string[]): string[] =>
    paths.toSorted((a, b) => rank(a) - rank(b));
  if (changed.length > 0) return changed.some((path) => rank(path) < 3) ? ranked(changed) : [];
  const code = given.filter((path) => path === focus || (isCode(path) && !isTest(path)));
  return ranked(code).slice(0, 1);
}

async function layAnswer(
  { layout: { deleteMark }, evidence }: Reading,
  files: Files,
  answer: readonly LessonFile[],
): Promise<void> {
  for (const file of answer) {
    const isFile = deleteMark && file.kind === 'file';
    const opening = isFile ? (await evidence.overlay.blob(file.id)).subarray(0, 20) : utf8('');
    if (baseName(file.path) === deleteMark) {
      for (const path of files.keys()) if (path.startsWith(folderOf(file.path))) files.delete(path);
    } else if (deleteMark && toBinaryString(opening).startsWith(deleteMark)) {
      files.delete(file.path);
    } else {
      files.set(file.path, file);
    }
  }
}

/** A start and its answer may be two packages of one workspace. Their names are no part of the task. */
async function keepPackageName({ evidence }: Reading, before: Files, after: Files): Promise<void> {
  const [was, is] = [before.get('package.json'), after.get('package.json')];
  if (was?.kind !== 'file' || is?.kind !== 'file' || was.id === is.id) return;
  const nameless = async ({ id }: TreeFile): Promise<string> =>
    toBinaryString(await evidence.overlay.blob(id)).replace(/"name":\s*"[^"]*"/, '');
  if ((await nameless(was)) === (await nameless(is))) after.set('package.json', was);
}

async function addFrame({ layout: { frame }, evidence }: Reading, files: Files): Promise<void> {
  if (!frame || !files.has(frame.entry) || files.has('index.html')) return;
  for (const [path, file] of [...files]) {
    const isServed = frame.served && path.startsWith(frame.served);
    if (isServed || frame.leavesOut?.test(path)) files.delete(path);
    if (isServed) files.set(path.replace(/^[^/]+/, 'public'), file);
  }
  for (const [path, text] of Object.entries(frame.files)) {
    const id = await evidence.overlay.add({ type: 'blob', content: utf8(text) });
    files.set(path, { path, kind: 'file', id });
  }
}

/** Makes code name the learner's files where it named marked ones, and switches on every test. */
function mender(
  { layout, evidence: { overlay } }: Reading,
  all: readonly LessonFile[],
  isTestFile: (path: string) => boolean,
): (files: readonly LessonFile[]) => Promise<LessonFile[]> {
  const binary = (path: string): string => toBinaryString(utf8(stemOf(baseName(path))));
  const renamed = all.filter(({ source, path }) => binary(source) !== binary(path));
  const mended = (text: string, path: string): string => {
    let result = text;
    for (const file of renamed) {
      const [was, is] = [binary(file.source), binary(file.path)];
      const hasOwnName = was.includes(is);
      const isBare = [isBareAnswer, isNumberedAnswer].some((test) => test(baseName(file.source)));
      const type = `.${extension(file.path)}`;
      if (hasOwnName) result = result.replaceAll(was, () => is);
      else if (isBare && isTestFile(path))
        result = withImportOf(result, was, is, extension(path) === 'py');
      // `solution.html` links to `solution.css`.
      else if (isBare && extension(path) === 'html')
        result = result.replaceAll(was + type, () => is + type);
    }
    return layout.skipMarks && isTestFile(path) ? result.replace(layout.skipMarks, '') : result;
  };
  return async (files) => {
    const results: LessonFile[] = [];
    for (const file of files) {
      const isRead = file.kind !== 'submodule' && isCode(file.path);
      const text = isRead ? toBinaryString(await overlay.blob(file.id)) : '';
      const result = mended(text, file.path);
      const id =
        result === text
          ? file.id
          : await overlay.add({ type: 'blob', content: fromBinaryString(result) });
      results.push({ ...file, id });
    }
    return results;
  };
}

/** `was` is a common word such as "solution", so only where it is imported is it a file's name. */
function withImportOf(text: string, was: string, is: string, isPython: boolean): string {
  if (!isPython) return text.replace(new RegExp(`(?<=['"]\\./)${was}(?=['".])`, 'g'), () => is);
  return text
    .replace(
      new RegExp(`(?<=^\\s*from \\.?)${was}(?= import)|(?<=^\\s*import )${was}(?= as)`, 'gm'),
      () => is,
    )
    .replace(new RegExp(`(?<=^\\s*import )${was}\\b`, 'gm'), () => `${is} as ${was}`);
}
