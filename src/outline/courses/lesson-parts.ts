// The parts of a lesson that are not simply its folder: a text kept apart, a start and an end inside.
import { naturalOrder } from '../../base/words.ts';
import { editTree } from '../../git/edit-tree.ts';
import { listFiles, type TreeFile } from '../../git/files.ts';
import { EMPTY_TREE, type TreeEntry } from '../../git/objects.ts';
import type { OverlayStore } from '../../git/overlay-store.ts';
import { roleOfFolder } from '../numbering/names.ts';
import type { Lesson } from '../numbering/series.ts';
import { isFolder, type Entry } from './folder-series.ts';
import { README } from './lesson-steps.ts';

/** Joins `text/lesson2.md` to `code/lesson2`. A text with no code keeps that of the lesson before. */
export function withTexts(
  lessons: readonly Lesson<Entry>[],
  texts: readonly Lesson<Entry>[],
): Lesson<Entry>[] {
  const joined = [...lessons];
  for (const text of texts) {
    const { label } = text.numbering;
    const own = lessons.find(({ numbering }) => numbering.label === label);
    if (own && joined.includes(own)) {
      const numbering = own.numbering.rest ? own.numbering : text.numbering;
      const start = own.start.length > 0 ? [...own.start, ...text.end] : [];
      joined[joined.indexOf(own)] = { numbering, start, end: [...own.end, ...text.end] };
    } else {
      const earlier = lessons.findLast(
        ({ numbering }) => naturalOrder(numbering.label, label) <= 0,
      );
      joined.push({ ...text, start: [], end: [...text.end, ...(earlier?.end ?? [])] });
    }
  }
  return joined.sort((a, b) => naturalOrder(a.numbering.label, b.numbering.label));
}

/** Takes `02-forms/start` and `02-forms/end` for a pair. What lies beside them is part of both. */
export async function withInnerPairs(
  lessons: readonly Lesson<Entry>[],
  overlay: OverlayStore,
): Promise<readonly Lesson<Entry>[]> {
  const insides: TreeEntry[][] = [];
  for (const { start, end } of lessons) {
    const folder = start.length === 0 ? end.find(isFolder) : undefined;
    insides.push(folder ? (await overlay.tree(folder.id)).filter(isFolder) : []);
  }
  if (!insides.flat().some(({ name }) => roleOfFolder(name) === 'end')) return lessons;
  const paired: Lesson<Entry>[] = [];
  for (const [index, lesson] of lessons.entries())
    paired.push(await withInnerPair(lesson, insides[index] ?? [], overlay));
  return paired;
}

async function withInnerPair(
  lesson: Lesson<Entry>,
  inner: readonly TreeEntry[],
  overlay: OverlayStore,
): Promise<Lesson<Entry>> {
  const folder = lesson.end.find(isFolder);
  // Only beside a finished lesson does `setup` mean its start.
  const start =
    inner.find(({ name }) => roleOfFolder(name) === 'start') ??
    inner.find(({ name }) => /^setup$/i.test(name));
  // Among pairs, a lesson that sets no task has its files in a folder too.
  const end =
    inner.find(({ name }) => roleOfFolder(name) === 'end') ??
    inner.find(({ name }) => /^(source|code)$/i.test(name));
  if (!folder || !end) return lesson;

  const beside = (await listFiles(overlay, folder.id)).filter(
    ({ path }) => ![start?.name, end.name].includes(path.split('/')[0]),
  );
  const entriesWith = async (files: TreeFile[], path: string): Promise<Entry[]> => {
    const byPath = new Map([...beside, ...files].map((file) => [file.path, file]));
    const id = await editTree(overlay, EMPTY_TREE, byPath);
    return lesson.end.map((entry) => (entry === folder ? { ...folder, id, path } : entry));
  };
  const finished = await listFiles(overlay, end.id);
  const paired = { ...lesson, end: await entriesWith(finished, `${folder.path}/${end.name}`) };
  if (start) {
    const files = await listFiles(overlay, start.id);
    return { ...paired, start: await entriesWith(files, `${folder.path}/${start.name}`) };
  }
  // Where `solution/app.js` stands for `app.js`, the lesson's own folder is the start.
  const solved = new Set(finished.map(({ path }) => path));
  const isExercise = beside.some(({ path }) => solved.has(path) && !README.test(path));
  return isExercise ? { ...paired, start: await entriesWith([], folder.path) } : paired;
}
