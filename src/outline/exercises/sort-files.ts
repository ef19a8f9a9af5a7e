// Which of a lesson's files are its start and which its answer, under the names that the learner has.
import { baseName, extension, folderOf } from '../../base/paths.ts';
import { naturalOrder } from '../../base/words.ts';
import type { LessonFile, ListedLesson } from './contents.ts';
import type { Layout, Role } from './layout.ts';
import { isText } from './lesson-text.ts';
import { isBareAnswer, isCode, isSpareAnswer, isTest, stemOf } from './marks.ts';

/** What a lesson's own manifest says. */
export interface Declared {
  asked: string[];
  answers: string[];
  tests: string[];
}

interface Sorted extends LessonFile {
  role: Role;
  /** The folder that it was taken out of. */
  from: string;
  /** Set for an answer whose own name is not the one that the learner's file has. */
  isUnnamed: boolean;
}

const MAIN = /^(app|index|main|exercise|script|styles?)$/i;
const CLUTTER = /(^|\/)(\.(git)?keep|\.DS_Store)$/;

function sorted(file: LessonFile, { files: rules }: Layout, { step }: ListedLesson): Sorted {
  for (const [pattern, role] of rules) {
    const match = pattern.exec(file.path);
    if (!match) continue;
    const isAnothers = match.groups?.step !== undefined && Number(match.groups.step) !== step;
    const from = match[0].endsWith('/') ? match[0] : '';
    const path = file.path.slice(from.length);
    return { ...file, path, from, role: isAnothers ? 'hidden' : role, isUnnamed: !from };
  }
  const isUnnamed = isBareAnswer(baseName(file.path));
  const usual = isSpareAnswer(file.path) ? 'hidden' : 'start';
  return { ...file, role: file.role ?? usual, from: '', isUnnamed };
}

export function sortFiles(
  files: readonly LessonFile[],
  layout: Layout,
  lesson: ListedLesson,
  declared: Declared,
): { start: LessonFile[]; answer: LessonFile[] } {
  const texts = [...layout.text, layout.hints ?? ''];
  const all = files
    .filter((file) => !isText(texts, file) && !CLUTTER.test(file.path))
    .map((file): Sorted => {
      if (declared.answers.includes(file.path))
        return { ...file, role: 'answer', from: '', isUnnamed: true };
      const found = sorted(file, layout, lesson);
      const isUndeclared = found.role === 'answer' && declared.answers.length > 0;
      return isUndeclared ? { ...found, role: 'hidden' } : found;
    })
    .sort((a, b) => naturalOrder(a.source, b.source));
  /** Of several folders, or of `x.solution.1.ts` and `x.solution.2.ts`, the first is meant. */
  const having = (role: Role): Sorted[] => {
    const some = all.filter((file) => file.role === role);
    const first = new Map<string, Sorted>();
    for (const file of some)
      if (file.from === some[0]?.from && !first.has(file.path)) first.set(file.path, file);
    return [...first.values()];
  };

  const start = having('start');
  let answer = having('answer');
  const hasStepAnswers = files.some(({ path }) =>
    layout.files.some(([pattern, role]) => role === 'answer' && pattern.test(path)),
  );
  if (lesson.isLastTask && !hasStepAnswers) answer = having('final');
  return { start, answer: withLearnersNames(answer, start, declared) };
}

/** `solution.hide.py` is the answer for `app.py`, and `.meta/example.py` for the file that is asked for. */
function withLearnersNames(
  answer: readonly Sorted[],
  start: readonly Sorted[],
  { asked }: Declared,
): LessonFile[] {
  const isMain = (path: string): number => Number(MAIN.test(stemOf(baseName(path))));
  const given = start
    .map(({ path }) => path)
    .filter((path) => isCode(path) && !isTest(path))
    .sort((a, b) => isMain(b) - isMain(a));
  const open = new Set(asked.length > 0 ? asked : given);
  for (const { path, isUnnamed } of answer) if (!isUnnamed) open.delete(path);
  const names = new Map<Sorted, string>();
  const typeOf = (path: string): string => extension(path).replace(/(?<=^[jt]s)x$/, '');
  const likenesses = [
    (path: string) => baseName(path).replace(/[-_.]?solution\.hide/i, ''),
    extension,
    typeOf,
  ];
  for (const likeness of likenesses) {
    for (const file of answer.filter((each) => each.isUnnamed && !names.has(each))) {
      const path = [...open].find((each) => likeness(each) === likeness(file.path));
      if (!path) continue;
      names.set(file, path);
      open.delete(path);
    }
  }
  const taken = new Set(names.values());
  return answer.flatMap((file) => {
    const path = file.isUnnamed ? (names.get(file) ?? newName(file, asked)) : file.path;
    // What is left over is another way to solve it.
    if (file.isUnnamed && !names.has(file) && taken.has(path)) return [];
    return { ...file, path };
  });
}

/** For an answer whose file the learner has to make. */
function newName({ path }: LessonFile, [first]: readonly string[]): string {
  if (first) return folderOf(first) + baseName(path);
  const stem = { html: 'index', css: 'style' }[extension(path)] ?? 'app';
  return `${stem}.${extension(path)}`;
}
