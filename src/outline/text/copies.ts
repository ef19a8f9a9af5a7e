// A course may keep its lessons twice: in two formats, or whole and with blanks to fill.
import { folderOf } from '../../base/paths.ts';
import { stemOfPath } from '../courses/file-kinds.ts';
import { textsOf, type TextLesson } from './text-lesson.ts';

/** How much of the shorter text has to be in the longer. */
const SHARE_OF_A_COPY = 0.8;
const WORDS_IN_A_RUN = 3;
/** Shorter texts, such as "Coming soon", may be alike by chance. */
const FEWEST_RUNS = 20;

/** Each run of a few words, without markup or layout. A Chinese character counts as a word. */
function runsIn(prose: string): Set<string> {
  const words = prose.replace(/^ *(```|~~~).*/gm, '').match(/\p{sc=Han}|[\p{L}\p{N}]+/gu) ?? [];
  return new Set(words.map((_, at) => words.slice(at, at + WORDS_IN_A_RUN).join(' ')));
}

function isSameText(a: string, b: string): boolean {
  const [ours, theirs] = [runsIn(a), runsIn(b)];
  const fewer = Math.min(ours.size, theirs.size);
  const shared = [...ours].filter((run) => theirs.has(run)).length;
  return fewer >= FEWEST_RUNS && shared >= fewer * SHARE_OF_A_COPY;
}

/** The lessons less those that repeat an earlier one. The names of those are added to `unshown`. */
export function withoutCopies(
  lessons: readonly TextLesson[],
  proseOf: (lesson: TextLesson) => string,
  unshown: string[],
): TextLesson[] {
  const isCopy = (a: TextLesson, b: TextLesson): boolean => isSameText(proseOf(a), proseOf(b));
  const kept: TextLesson[] = [];
  for (const lesson of lessons) {
    if (isInAnotherFormat(lesson, kept, isCopy)) {
      unshown.push(lesson.path);
      continue;
    }
    let inner = withoutCopies(lesson.inner, proseOf, unshown);
    // A chapter is judged as a whole, so that a few lessons that were revised do not stay behind.
    for (const earlier of kept) {
      const pairs = inner.flatMap((own) => {
        const label = own.numbering?.label;
        const other = label && earlier.inner.find(({ numbering }) => numbering?.label === label);
        return other ? { own, other } : [];
      });
      const copies = pairs.filter(({ own, other }) => isCopy(own, other));
      if (copies.length < 2 || copies.length * 2 <= pairs.length) continue;
      inner = inner.filter((each) => !pairs.some(({ own }) => own === each));
      const paths = textsOf(pairs.map(({ own }) => own)).map(({ path }) => path);
      const folders = new Set(paths.map(folderOf));
      const isWholeFolder = inner.length === 0 && folders.size === 1 && !folders.has('');
      unshown.push(...(isWholeFolder ? folders : paths));
    }
    const isEmptied = inner.length === 0 && lesson.inner.length > 0 && !lesson.text;
    if (!isEmptied) kept.push(Object.assign(lesson, { inner }));
  }
  return kept;
}

/** Such as `loops.md` beside `loops.ipynb`. */
function isInAnotherFormat(
  lesson: TextLesson,
  earlier: readonly TextLesson[],
  isCopy: (a: TextLesson, b: TextLesson) => boolean,
): boolean {
  const stem = stemOfPath(lesson.path);
  const namesakes = earlier.filter(({ path, isLoose }) => isLoose && stemOfPath(path) === stem);
  return lesson.inner.length === 0 && namesakes.some((other) => isCopy(lesson, other));
}
