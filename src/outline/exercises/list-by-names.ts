// Lessons that are found by their pairs of a start and an answer.
import { groupBy } from '../../base/group-by.ts';
import { baseName, extension, folderOf } from '../../base/paths.ts';
import { naturalOrder } from '../../base/words.ts';
import { message } from '../../messages/messages.ts';
import { inReadingOrder, unshownNotes } from '../courses/chapters.ts';
import { README, readReadme } from '../courses/lesson-steps.ts';
import { parseAnyName, parseName } from '../numbering/names.ts';
import {
  byFolder,
  filesIn,
  inOrder,
  namedAfter,
  noteLeftOut,
  within,
  type LessonFile,
  type Listed,
  type Reading,
} from './contents.ts';
import {
  isBareAnswer,
  isCode,
  isNumberedAnswer,
  isSpareAnswer,
  isTest,
  markOf,
  NO_LESSONS,
  RETIRED,
  stemOf,
  subjectOf,
} from './marks.ts';

/** Its `path` has no marks. */
interface MarkedFile extends LessonFile {
  /** How many parts of its path follow the folder in which its last mark stood. */
  markedAt?: number;
  /** Set for an answer that has a start. */
  isPaired?: boolean;
}

/** A folder, or the files of one name such as `x.py` and `test_x.py`. */
interface Group {
  name: string;
  files: MarkedFile[];
  isFolder: boolean;
}

const TASK_WORDS = ['exercise', 'exc', 'ex', 'problem', 'task', 'question'];
const DEMO = /[-_.]demo(?=\.\w+$)/i;
const HOLDS_TASKS = /(^|\/)(exercise|problem)s?\//i;

const hasPair = ({ files }: Pick<Group, 'files'>): boolean =>
  files.some(({ isPaired }) => isPaired);
const hasTest = ({ files }: Pick<Group, 'files'>): boolean =>
  files.some(({ path }) => isTest(path));
const hasText = (files: readonly MarkedFile[]): boolean =>
  files.some(({ path }) => README.test(baseName(path)));
const isNumbered = ({ name }: Group): boolean => parseName(name) !== null;

function withoutMarks(file: LessonFile): MarkedFile {
  const names = file.path.split('/');
  const plain: string[] = [];
  let role: LessonFile['role'];
  let at: number | undefined;
  for (const [index, name] of names.entries()) {
    const isFolder = index < names.length - 1;
    // Within `01.solution.x/`, an `answer.js` or a `template/` is what it is called.
    const isInside = role === 'answer' || (role === 'start' && (at ?? 0) > 0);
    const mark = isInside && isFolder ? null : markOf(name, isFolder);
    if (mark && !isInside) {
      role = mark.role;
      // `src/exercises/` holds lessons, and is no lesson's start.
      at = /^(exercises|problems)$/i.test(name)
        ? 0
        : plain.length + Number(isFolder && mark.plain !== '');
    }
    const kept = mark && (!isInside || mark.role === role) ? mark.plain : name;
    if (kept) plain.push(kept);
  }
  return { ...file, path: plain.join('/'), role, markedAt: plain.length - (at ?? Infinity) };
}

/** A word like "final" in a name is a mark only where a file of the plain name is there too. */
function markAll(files: readonly LessonFile[]): MarkedFile[] {
  const marked = files.map(withoutMarks);
  const starts = marked.filter(
    ({ role, path }) => role !== 'answer' && !isBareAnswer(baseName(path)),
  );
  const startStems = new Set(starts.map(({ path }) => stemOf(path)));
  const typeIn = ({ path }: MarkedFile): string => folderOf(path) + extension(path);
  const startTypes = new Set(starts.filter(({ path }) => !isTest(path)).map(typeIn));
  const answered = new Set(marked.filter(({ role }) => role === 'answer').map(({ path }) => path));
  return marked.map((file, index) => {
    if (isBareAnswer(baseName(file.path)) && !answered.has(file.path)) {
      const isPaired = startTypes.has(typeIn(file));
      return isPaired ? { ...file, role: 'answer', isPaired, markedAt: 1 } : file;
    }
    const isWork = isCode(file.path) && !isTest(file.path);
    if (file.role === 'answer') {
      const isOfType = isBareAnswer(baseName(file.path)) && startTypes.has(typeIn(file));
      return { ...file, isPaired: isWork && (isOfType || startStems.has(stemOf(file.path))) };
    }
    // `text-DEMO.js` shows what `text.js` does once it is written.
    if (DEMO.test(file.path) && answered.has(file.path.replace(DEMO, '')))
      return { ...file, role: 'hidden' };
    if (
      isWork &&
      !answered.has(file.path) &&
      !/[-_. ]START|\.(problem|explainer)\./.test(file.source)
    )
      return { ...file, path: folderOf(file.path) + baseName(files[index]?.path ?? '') };
    return file;
  });
}

/** `solution2.py` and `test_2.py` belong to the `exercise2.py` beside them, and are named after it. */
function withTasksNames(files: readonly LessonFile[]): LessonFile[] {
  const paths = new Set(files.map(({ path }) => path));
  return files.map((file) => {
    const [, word, number, type] =
      /^(solution|test)([-_ ]?\d+(?:_\d+)?)(\.\w+)$/.exec(baseName(file.path)) ?? [];
    const stems = word ? TASK_WORDS.map((each) => folderOf(file.path) + each + number) : [];
    const task = stems.find((stem) => paths.has(stem + type));
    return task ? { ...file, path: `${task}_${word}${type}` } : file;
  });
}

/** `add_challenge.py` for the answer to `add.py`, or else the answer itself. */
function startOf(answer: MarkedFile, files: readonly MarkedFile[]): MarkedFile {
  const names = ['challenge', 'stub', 'template', 'skeleton'].map(
    (word) => `${stemOf(answer.path)}_${word}`,
  );
  return files.find(({ path }) => names.includes(stemOf(path))) ?? answer;
}

/**
 * An answer needs no start where tests of its name set the task, and `solution.py` none where a text does.
 * Of `solution1.py`, `solution2.py` and `solution_short.py`, the first is shown.
 */
function withLoneAnswers(files: readonly MarkedFile[]): MarkedFile[] {
  const changed = new Map<MarkedFile, MarkedFile>();
  const homeOf = ({ path }: MarkedFile): string =>
    folderOf(path).replace(/(?<=^|\/)_*tests?_*\/$/, '');
  for (const [folder, inside] of groupBy(files, homeOf)) {
    const tests = inside.filter(({ path, role }) => isTest(path) && role !== 'answer');
    if (tests.length === 0 && !hasText(inside)) continue;
    const tested = tests.map(({ path }) => subjectOf(baseName(path)));
    const work = inside.filter(({ path }) => isCode(path) && !isTest(path));
    for (const [type, alike] of groupBy(work, ({ path }) => extension(path))) {
      const unpaired = alike
        .filter(({ isPaired }) => !isPaired)
        .sort((a, b) => naturalOrder(a.source, b.source));
      const first =
        alike.find(({ path }) => isBareAnswer(baseName(path))) ??
        unpaired.find(({ source }) => isNumberedAnswer(baseName(source)));
      for (const file of unpaired) {
        // In a folder of its own, an answer may be made of several files.
        const isSpare = isSpareAnswer(file.source) && !/solutions?\//i.test(file.source);
        const path = `${folder}solution.${type}`;
        if (file === first)
          changed.set(file, { ...file, path, role: 'answer', isPaired: true, markedAt: 1 });
        else if (first && isSpare) changed.set(file, { ...file, role: 'hidden' });
        else if (file.role === 'answer' && tested.includes(subjectOf(baseName(file.path))))
          changed.set(file, { ...file, path: startOf(file, alike).path, isPaired: true });
      }
    }
  }
  return files.map((file) => changed.get(file) ?? file);
}

function groupsIn(files: readonly MarkedFile[]): Group[] {
  const { own, folders } = byFolder(files);
  const groups = [...folders].map(([name, inner]) => ({ name, files: inner, isFolder: true }));
  for (const [name, alike] of groupBy(own, ({ path }) => subjectOf(path)))
    if (alike.some(({ path }) => isCode(path)))
      groups.push({ name, files: alike, isFolder: false });
  return groups;
}

/** `loops1.rs` beside `loops2.rs` is a task of its own, and no part of a program. */
const isDrill = ({ name, isFolder }: Group): boolean =>
  !isFolder && !parseName(name) && parseAnyName(name) !== null;

/** `final/01.extra-1.js` has no start of its own, and holds the answer to `01.js`. */
const isFurtherAnswer = (group: Group, to: Group): boolean =>
  !group.isFolder &&
  !hasPair(group) &&
  hasPair(to) &&
  group.name.startsWith(`${to.name}.`) &&
  group.files.every(({ role }) => role === 'answer');

/** Code with a README, or in numbered parts. */
function looksLikeLessons({ files, isFolder }: Group): boolean {
  if (!isFolder || !files.some(({ path }) => isCode(path))) return false;
  return hasText(files) || groupsIn(files).filter(isNumbered).length > 1;
}

/** Whether a folder holds lessons, or is one. */
function isSection(folder: Group): boolean {
  if (!folder.isFolder) return false;
  const marks = folder.files.filter(({ isPaired }) => isPaired);
  const isOwnMark = ({ path, markedAt }: MarkedFile): boolean =>
    markedAt === path.split('/').length;
  // `start/` and `solution/` are its own, whatever they hold.
  const hasRoleFolders = marks.some(
    (file) => isOwnMark(file) && baseName(file.source) === baseName(file.path),
  );
  const hasOneTask =
    marks.length === 1 &&
    marks.some(({ path, source }) => !path.includes('/') && isNumberedAnswer(baseName(source)));
  if ((hasRoleFolders || hasOneTask) && isNumbered(folder)) return false;
  const groups = groupsIn(folder.files);
  const numbered = groups.filter(isNumbered);
  const paired = groups.filter(hasPair);
  if (numbered.some(hasPair) || (paired.length === 0 && numbered.length > 1)) return true;
  if (paired.filter(hasTest).length > 1 || (paired.length > 1 && paired.every(isDrill)))
    return true;
  if (paired.length === 0 || marks.some(isOwnMark)) return false;
  const hasOwnMarks = paired.every(({ files }) =>
    files.some(
      ({ isPaired, path, markedAt = 0 }) => isPaired && markedAt <= path.split('/').length,
    ),
  );
  return hasOwnMarks && (paired.length > 1 || !isNumbered(folder));
}

export async function listByNames(
  reading: Reading,
): Promise<{ listed: Listed[]; isSure: boolean }> {
  const { evidence, tree, home } = reading;
  const files = withLoneAnswers(markAll(withTasksNames(await filesIn(reading, home))));
  const readme = (await readReadme(evidence.objects, tree))?.text ?? '';
  const lessonFiles = new Map<Listed, Group>();
  const unshown: string[] = [];
  let retired = 0;

  const list = (inside: MarkedFile[], folder: string, key: string): Listed[] => {
    const listed: Listed[] = [];
    const groups = groupsIn(inside);
    for (const group of groups) {
      const named = namedAfter(within(folder, group.name), key);
      if (group.isFolder && NO_LESSONS.test(group.name)) continue;
      if (!hasPair(group) && !isNumbered(group)) {
        if (looksLikeLessons(group)) unshown.push(`${named.path}/`);
        continue;
      }
      if (groups.some((other) => isFurtherAnswer(group, other))) {
        unshown.push(placeOf(group));
        continue;
      }
      if (group.isFolder && RETIRED.test(group.name)) {
        noteLeftOut(
          reading,
          (names) => message('Not shown, since no longer part of the course: {names}.', { names }),
          [named.path],
        );
        retired += group.files.filter(({ path }) => isCode(path)).length;
      } else if (isSection(group)) {
        const inner = list(group.files, named.path, named.key);
        if (inner.length > 0) listed.push({ ...named, inner, files: byFolder(group.files).own });
      } else {
        const lesson = {
          ...named,
          // A bare number can pass to another lesson, so its files are part of its key.
          key: named.title ? named.key : `${named.key}@${group.files[0]?.id}`,
          path: placeOf(group),
          settings: {},
          files: async () => group.files,
        };
        lessonFiles.set(lesson, group);
        listed.push(lesson);
      }
    }
    const isNamedChapter = (each: Listed): boolean => 'inner' in each && !each.numbering;
    return [
      ...listed.filter((each) => !isNamedChapter(each)).sort(inOrder),
      ...inReadingOrder(listed.filter(isNamedChapter), ({ path }) => `${path}/`, readme),
    ];
  };

  let listed = list(files, home, '');
  while (listed.length === 1 && listed[0] && 'inner' in listed[0]) listed = listed[0].inner;
  const lessons = [...lessonFiles.values()];
  const paired = lessons.filter(hasPair);
  if (paired.length < 2) return { listed: [], isSure: false };
  const countCode = (some: readonly MarkedFile[]): number =>
    some.filter(({ path }) => isCode(path)).length;
  const own = files.filter(({ path }) => !/(^|\/)(\.|node_modules\/)/.test(path));
  const share = countCode(lessons.flatMap((each) => each.files)) / (countCode(own) - retired);
  const telling = paired.filter(
    (each) =>
      hasTest(each) || isDrill(each) || each.files.some(isMarkedAsExercise) || isAmongTasks(each),
  );
  const isSure =
    share >= 0.5 && telling.length * 2 >= paired.length && paired.length * 3 >= lessons.length;
  reading.notes.push(...unshownNotes(unshown));
  return { listed: listed.map(withoutIdleSections), isSure };
}

/**
 * `x.problem.ts`, or `index-FINISHED.html` in a lesson's folder. With no tests, `start/` and `end/` or
 * `lesson1.py` and `lesson1_solution.py` may as well be one growing program, which `folders` reads.
 */
function isMarkedAsExercise({ isPaired, source, path }: MarkedFile): boolean {
  if (!isPaired) return false;
  if (isNumberedAnswer(baseName(source))) return true;
  const isRenamed = baseName(source) !== baseName(path) || isBareAnswer(baseName(path));
  // Any project may have a `task-complete.js`.
  const isPlain = /solution/i.test(source) || source.split('/').some((name) => parseName(name));
  return (
    /\.solution[./]/.test(source) || (isRenamed && isPlain && !parseName(stemOf(baseName(path))))
  );
}

/** A start in `exercises/`, whose answer is kept outside that folder. */
function isAmongTasks({ files }: Group): boolean {
  const isInside = ({ source }: MarkedFile): boolean => HOLDS_TASKS.test(source);
  return files.some(isInside) && files.some((file) => file.isPaired && !isInside(file));
}

/** Where a lesson's start really is. */
function placeOf({ files, isFolder }: Group): string {
  const starts = files.filter(({ role }) => role !== 'answer');
  const first = starts.find(({ path }) => isCode(path) && !isTest(path)) ?? starts[0] ?? files[0];
  if (!first || !isFolder) return first?.source ?? '';
  return first.source.split('/').slice(0, -first.path.split('/').length).join('/');
}

/** `science/` with nothing but `recursion/` in it is one chapter. */
function withoutIdleSections(listed: Listed): Listed {
  if (!('inner' in listed)) return listed;
  const inner = listed.inner.map(withoutIdleSections);
  const [only] = inner;
  if (inner.length > 1 || !only || !('inner' in only) || listed.numbering)
    return { ...listed, inner };
  return { ...only, title: `${listed.title}: ${only.title}` };
}
